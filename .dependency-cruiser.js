/** Files that call each other because what they walk is a tree. No other circle is allowed, of types either. */
const RECURSIONS = [
  "^src/fields/(field-view|field-list|object-section|rows-section|union-section|row)\\.tsx$",
  "^src/native/(field-view|section|rows)\\.tsx$",
  "^src/values/tree/(load|content|branches|blank)\\.ts$",
  "^src/features/drafts/restore(-rows)?\\.ts$",
];

export default {
  forbidden: [
    // ESLint says the same of `import` statements, but does not see `import()`.
    {
      name: "core-to-feature",
      severity: "error",
      from: { path: "^src/[^/]+/", pathNot: "^src/features/" },
      to: { path: "^src/features/" },
    },
    {
      name: "feature-to-feature",
      severity: "error",
      from: { path: "^src/features/([^/]+)/" },
      to: { path: "^src/features/", pathNot: "^src/features/$1/" },
    },
    // Metro bundles every file that is imported, used or not.
    {
      name: "native-to-web",
      severity: "error",
      from: { path: "^src/native\\.ts$" },
      to: { path: "^src/(dom/|fields/|form/|feature-api/web|ui/(?!react-version))", reachable: true },
    },
    {
      name: "web-to-native",
      severity: "error",
      from: { path: "^src/(index|lite|core)\\.ts$" },
      to: { path: "^src/native/", reachable: true },
    },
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
