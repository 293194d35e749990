import fc from "fast-check";
import { ACTIONS } from "./actions";
import { isLeaf, KINDS } from "./kinds";
import { METADATA, READINGS } from "./metadata";

const index = fc.nat(5);
const flag = fc.constant(true);

/** Present `odds` times in 100, and shrinks to absent. */
const sometimes = (odds, arbitrary = flag as fc.Arbitrary<unknown>) =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: 100 - odds, arbitrary: fc.constant(undefined) },
    { weight: odds, arbitrary },
  );

const refinement = fc.record({
  reads: fc.constantFrom(...Object.keys(READINGS)),
  of: index,
  path: sometimes(75, fc.nat(11)),
  async: sometimes(35),
});

const metadataOf = (kind) =>
  Object.entries(METADATA)
    .filter(([, { odds, kinds }]) => odds > 0 && (!kinds || kinds.includes(kind)))
    .map(([key, { odds, setting }]) => [key, sometimes(odds, setting)]);

const fieldOf = (kind, fields?) =>
  fc.record({
    kind: fc.constant(kind),
    wrapper: sometimes(60, fc.constantFrom(...KINDS[kind].wrappers.slice(1))),
    /** The saved record has no value for it. */
    blank: sometimes(15),
    refine: sometimes(fields ? 40 : 15, refinement),
    ...Object.fromEntries(metadataOf(kind)),
    ...(fields && { fields }),
  });

const WEIGHTS = { text: 4, number: 3, upload: 2, section: 3, list: 3, union: 2 };

/** Lists do not nest, so a name has one row number at most. */
function fieldsOf(depth, maxLength, inList = false) {
  const choices = Object.keys(KINDS)
    .filter((kind) => isLeaf({ kind }) || (depth > 0 && !(inList && kind === "list")))
    .map((kind) => ({
      weight: WEIGHTS[kind] ?? 1,
      arbitrary: fieldOf(kind, isLeaf({ kind }) ? undefined : fieldsOf(depth - 1, 3, inList || kind === "list")),
    }));
  return fc.array(fc.oneof({ withCrossShrink: true }, ...choices), { minLength: 1, maxLength, size: "max" });
}

const form = fc.record({
  fields: fieldsOf(2, 5),
  refine: sometimes(45, refinement),
  groups: sometimes(15, METADATA.groups.setting),
  steps: sometimes(20, fc.record({ count: fc.integer({ min: 2, max: 3 }), when: sometimes(40, index) })),
  review: sometimes(40),
  /** Where the record comes from. By default it is `defaultValues`. */
  source: sometimes(75, fc.constantFrom("values", "refetchOnSave", "controlled", "async", "query")),
  /** The owner calls `useSchemaForm`, and reads this of `formState`. */
  reads: sometimes(55, fc.constantFrom("isDirty", "errors", "isValid", "dirtyFields", "isSubmitting")),
  /** The metadata of the root's fields is given as props of `<SchemaField>`. */
  props: sometimes(30),
  inlineSchema: sometimes(10),
  mode: sometimes(20, fc.constantFrom("onChange", "onBlur", "onSubmit", "all")),
  draft: sometimes(55, fc.constantFrom("sync", "async")),
  autosave: sometimes(55, fc.constantFrom("withSubmit", "withSubmit", "alone")),
  saveButton: sometimes(25),
  resetOnSuccess: sometimes(12),
  showConflicts: sometimes(30),
  size: sometimes(15, fc.constant("sm")),
  markers: sometimes(20, fc.constantFrom("required", "none")),
  buttons: sometimes(15),
  /** The metadata comes from `fieldDefaults`, in place of `fields`. */
  fieldDefaults: sometimes(15),
  onSuccess: sometimes(40),
  submitOnChange: sometimes(25),
  /** The handler returns nothing, and its response comes as the `result` prop. */
  result: sometimes(30),
  warnOnLeave: sometimes(30),
});

/** An action is its name, then a number that picks its target and one that picks its variant. */
const action = fc.tuple(
  fc.constantFrom(...Object.entries(ACTIONS).flatMap(([name, { weight }]) => Array(weight).fill(name))),
  fc.nat(11),
  fc.nat(11),
);

/** A form and what happens to it, as plain data. It prints as JSON that `examples.ts` takes. */
export const scenario = fc
  .noBias(fc.record({ form, actions: fc.array(action, { maxLength: 40, size: "max" }) }))
  .map((drawn) => JSON.stringify(drawn))
  .map((json) => Object.defineProperty(JSON.parse(json), fc.toStringMethod, { value: () => json }));
