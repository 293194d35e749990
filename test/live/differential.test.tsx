import { zodResolver } from "@hookform/resolvers/zod";
import { act, cleanup, fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { useFieldArray, useForm } from "react-hook-form";
import { SchemaFields, SchemaForm, useSchemaForm } from "schemaform";
import { expect, test } from "vitest";
import * as z from "zod";
import { runs } from "../support/arbitrary-schema";

const text = z.string().min(2, "Too short");
const schema = z.object({
  title: text,
  address: z.object({ city: text, zip: text }),
  rows: z.array(z.object({ name: text })),
});
const defaultValues = { title: "aa", address: { city: "bb", zip: "cc" }, rows: [{ name: "dd" }, { name: "ee" }] };
const STATE = [
  "isDirty",
  "dirtyFields",
  "touchedFields",
  "errors",
  "isValid",
  "isSubmitted",
  "isSubmitSuccessful",
  "isSubmitting",
  "isLoading",
  "isValidating",
  "submitCount",
  "defaultValues",
  "disabled",
];

function useProbe(side, form) {
  side.form = form;
  side.list = useFieldArray({ control: form.control, name: "rows", keyName: "key" });
  side.state = Object.fromEntries(STATE.map((key) => [key, form.formState[key]]));
}

function Theirs({ side }) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues, shouldFocusError: false });
  useProbe(side, form);
  return (
    <div>
      {["title", "address.city", "address.zip"].map((name) => (
        <input key={name} {...form.register(name)} />
      ))}
      {side.list.fields.map(({ key }, index) => (
        <input key={key} {...form.register(`rows.${index}.name`)} />
      ))}
    </div>
  );
}

function Ours({ side }) {
  const form = useSchemaForm({ schema, defaultValues, mode: "onSubmit" });
  useProbe(side, form);
  return (
    <SchemaForm form={form} errorSummary="always">
      <SchemaFields />
    </SchemaForm>
  );
}

const word = fc.constantFrom("aa", "bb", "dd", "xx", "yy", "z");
const row = fc.record({ name: word });
const record = fc.record({
  title: word,
  address: fc.record({ city: word, zip: word }),
  rows: fc.array(row, { maxLength: 3 }),
});
const leaf = fc.constantFrom("title", "address.city", "address.zip", "rows.0.name", "rows.1.name");
const index = fc.nat(2);
const flags = (...names) =>
  fc
    .subarray(names, { maxLength: Math.min(names.length, 2) })
    .map((set) => Object.fromEntries(set.map((name) => [name, true])));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const call = (method, ...args) => fc.tuple(fc.constant(method), ...args);
const dirtying = flags("shouldTouch", "shouldValidate").map((options) => ({ ...options, shouldDirty: true }));

const calls = fc.oneof(
  call("type", leaf, word),
  call("type", leaf, word),
  call("leave", leaf),
  call("setValue", leaf, word, dirtying),
  call("setValue", fc.constant("address"), fc.record({ city: word, zip: word }), dirtying),
  call("setValues", fc.record({ title: word }), fc.constant({ shouldDirty: true })),
  call(
    "reset",
    maybe(record),
    flags(
      "keepErrors",
      "keepDirty",
      "keepDirtyValues",
      "keepValues",
      "keepDefaultValues",
      "keepTouched",
      "keepIsSubmitted",
      "keepIsSubmitSuccessful",
      "keepSubmitCount",
    ),
  ),
  call(
    "resetField",
    leaf,
    fc.tuple(flags("keepError", "keepTouched"), maybe(word)).map(([keep, defaultValue]) => ({ ...keep, defaultValue })),
  ),
  call("resetDefaultValues", record),
  call(
    "trigger",
    maybe(fc.oneof(leaf, fc.constantFrom("address", "nowhere", ["title", "address.zip"]))),
    flags("shouldTouch"),
  ),
  call("setError", fc.oneof(leaf, fc.constant("root.server")), fc.constant({ type: "own", message: "No" })),
  call("clearErrors", maybe(fc.oneof(leaf, fc.constant("address")))),
  call("handleSubmit"),
  ...["append", "prepend"].map((method) => call(method, row)),
  ...["insert", "update"].map((method) => call(method, index, row)),
  ...["swap", "move"].map((method) => call(method, index, index)),
  call("remove", index),
  call("replace", fc.array(row, { maxLength: 3 })),
);

async function perform({ form, list, container }, [method, ...args]) {
  const box = () => container.querySelector(`[name="${args[0]}"]`);
  let result;
  await act(async () => {
    if (method === "type") fireEvent.change(box(), { target: { value: args[1] } });
    else if (method === "leave") fireEvent.blur(box());
    else if (method === "handleSubmit") await form.handleSubmit((data) => (result = data))();
    else result = await (list[method] ?? form[method])(...structuredClone(args));
  });
  // The two forms share one page, and so its focus.
  const focused = document.activeElement.getAttribute("name");
  await act(async () => document.activeElement.blur());
  return { result, focused };
}

/** The names that a tree of flags or of errors holds. */
const namesIn = (tree, name = "") =>
  tree === true || typeof tree?.message === "string"
    ? [tree === true ? name : `${name}: ${tree.message}`]
    : Object.entries(tree || {})
        .flatMap(([key, inner]) => namesIn(inner, name ? `${name}.${key}` : key))
        .sort();

const look = ({ form, list, container, state }) => ({
  ...state,
  ...Object.fromEntries(["dirtyFields", "touchedFields", "errors"].map((key) => [key, namesIn(state[key])])),
  values: form.getValues(),
  rows: list.fields.length,
  screen: [...container.querySelectorAll("input")].map(({ name, value }) => [name, value]),
});

const rowsIn = (values) => JSON.stringify(values.rows);
const WRITES = ["setValue", "setValues", "type", "update", "replace", "resetField", "reset"];
const ROWS = ["append", "prepend", "insert", "update", "swap", "move", "remove", "replace"];

/**
 * Each difference in docs/integrations/react-hook-form.md that these calls can meet, by its first words there. `skips` picks
 * the calls that meet it, and `ignores` gives what may differ from then on.
 */
const DIFFERENCES = {
  "Errors follow their values": {
    ignores: ([method], { errors, isSubmitted }, history) =>
      [...WRITES, ...ROWS].includes(method) &&
      (errors.length ||
        isSubmitted ||
        history.some(([earlier, , options]) => earlier === "trigger" || options?.shouldValidate))
        ? ["errors", "isValid"]
        : [],
  },
  "`isValid` is always current": {
    ignores: ([method, , keep]) =>
      method === "setError" ||
      (method.startsWith("setValue") && !keep?.shouldValidate) ||
      keep?.keepErrors ||
      keep?.keepError
        ? ["isValid"]
        : [],
  },
  "Rows are matched by identity": {
    skips: ([method, name, keep], { values, defaultValues }, history) =>
      (method === "resetField" &&
        name.startsWith("rows") &&
        history.some(([earlier]) => ROWS.includes(earlier) || earlier.startsWith("reset"))) ||
      (method === "reset" && keep.keepDirtyValues && rowsIn(values) !== rowsIn(defaultValues)),
    ignores: ([method, , keep]) =>
      method === "update" || method === "replace" || (method === "reset" && keep.keepTouched) ? ["touchedFields"] : [],
  },
  "Dirty means different from the saved value": {
    ignores: ([method, , keep]) =>
      method === "reset" && (keep.keepDirtyValues || keep.keepDirty || (keep.keepValues && keep.keepDefaultValues))
        ? ["dirtyFields"]
        : [],
  },
};
/** These need a schema or a form that the calls here do not have. Each has a test of its own. */
const ELSEWHERE = [
  "The schema sets empty values",
  "An edited field is validated on blur",
  "A disabled field is submitted",
  "A successful `onSubmit`, `action` or `onAutosave` makes the form clean",
  "A failed submit may focus a summary",
  "One submit runs at a time",
  "The schema does all validation",
  "Text that cannot be parsed is `undefined`",
];

test("the allowed differences are those in the docs", () => {
  const section = readFileSync("docs/integrations/react-hook-form.md", "utf8").split("## Differences")[1];
  const documented = [...section.matchAll(/^- \*\*(.+?)\.?\*\*/gm)].map(([, words]) => words);
  expect(documented.toSorted()).toEqual([...Object.keys(DIFFERENCES), ...ELSEWHERE].toSorted());
});

function mountBoth() {
  return [Theirs, Ours].map((Side) => {
    const side = {};
    side.container = render(<Side side={side} />).container;
    return side;
  });
}

test("the form object has every member of useForm's", async () => {
  const [theirs, ours] = mountBoth();
  await act(async () => {});
  // Older versions leave the argument of `useForm` on it.
  expect(Object.keys(theirs.form).filter((key) => !(key in ours.form) && key !== "formControl")).toEqual([]);
});

test("the same calls give the same values and state as on useForm", async () => {
  const property = fc.asyncProperty(fc.array(calls, { minLength: 3, maxLength: 10 }), async (list) => {
    const [theirs, ours] = mountBoth();
    await act(async () => {});
    const ignored = new Set();
    const history = [];
    for (const step of list) {
      const [method, first, second] = step;
      const before = look(theirs);
      const { length } = before.values.rows;
      const indexes = ROWS.includes(method)
        ? [first, second].filter((each) => typeof each === "number")
        : [/^"rows\.(\d)/.exec(JSON.stringify(first))?.[1] ?? -1];
      if (
        indexes.some((each) => each >= length) ||
        Object.values(DIFFERENCES).some(({ skips }) => skips?.(step, before, history))
      )
        continue;
      for (const { ignores } of Object.values(DIFFERENCES))
        for (const key of ignores?.(step, before, history) ?? []) ignored.add(key);
      history.push(step);

      const results = [await perform(theirs, step), await perform(ours, step)];
      const [expected, actual] = [theirs, ours].map((side, nth) => ({
        ...Object.fromEntries(Object.entries(look(side)).filter(([key]) => !ignored.has(key))),
        result: results[nth],
      }));
      expect(actual, JSON.stringify(history)).toEqual(expected);
    }
  });
  await fc.assert(property.afterEach(cleanup), runs(250));
});
