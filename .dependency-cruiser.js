/** Files that call each other because what they walk is a tree. No other circle is allowed, of types either. */
const RECURSIONS = [
  "^src/fields/(field-view|field-list|object-section|rows-section|union-section|row)\\.tsx$",
  "^src/values/tree/(load|content|branches|blank)\\.ts$",
  "^src/features/drafts/restore(-rows)?\\.ts$",
];

export default {
  forbidden: [
    { name: "no-circle", severity: "error", from: { pathNot: RECURSIONS }, to: { circular: true } },
    ...RECURSIONS.map((path) => ({
      name: "no-circle",
      severity: "error",
      from: { path },
      to: { circular: true, via: { pathNot: path } },
    })),
  ],
  options: {
    includeOnly: "^src/",
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
