import { cleanup, fireEvent } from "@testing-library/react";
import Ajv from "ajv/dist/2020";
import fc from "fast-check";
import { fromJsonSchema } from "schemaform/json-schema";
import { parseSubmission } from "schemaform/server";
import { expect, test, vi } from "vitest";
import { runs } from "../support/arbitrary-schema";
import { errors, renderForm } from "../support/render-form";

/** Each kind of leaf, with values that another kind would read otherwise. */
const LEAVES = {
  text: [{ type: "string" }, ["007", "true", "red", "a b"]],
  number: [{ type: "integer" }, [7, 0]],
  flag: [{ type: "boolean" }, [true, false]],
  colour: [{ enum: ["red", "blue"] }, ["red", "blue"]],
  level: [{ enum: [7, 8] }, [7, 8]],
  maybe: [{ anyOf: [{ type: "string" }, { type: "null" }] }, ["007", null]],
};
const TAGS = ["one", "two", "three"];

/**
 * Draws a schema, and a way to draw its documents. An object has a tag, and each value of the tag has a case, which
 * gives the same keys other types, adds to a section and to rows that are there anyway, and may have cases of its own.
 */
function draw(pick) {
  const one = (list) => list[pick(list.length)];
  const some = (keys, make) => Object.fromEntries(keys.filter(() => pick(3)).map((key) => [key, make()]));
  const leaf = () => {
    const [schema, values] = one(Object.values(LEAVES));
    return { schema, value: () => one(values) };
  };
  const list = (item) => ({
    schema: { type: "array", items: item.schema },
    value: () => Array.from({ length: pick(3) }, item.value),
  });
  const merged = (a, b) => {
    if (Array.isArray(a)) return a.map((row) => merged(row, b.row()));
    return {
      ...a,
      ...Object.fromEntries(Object.keys(b).map((key) => [key, key in a ? merged(a[key], b[key]) : b[key]])),
    };
  };
  const shaped = (fields) => ({
    schema: {
      type: "object",
      properties: Object.fromEntries(Object.entries(fields).map(([key, { schema }]) => [key, schema])),
      required: Object.keys(fields),
    },
    value: () => Object.fromEntries(Object.entries(fields).map(([key, { value }]) => [key, value()])),
  });

  function conditional(level, depth, own = {}, inner = {}) {
    const tag = `tag${level}`;
    const field = () => (depth > 0 && !pick(3) ? one([(each) => each, list])(object(depth - 1)) : leaf());
    const cases = TAGS.map(() => {
      const additions = Object.entries(inner)
        .filter(() => pick(2))
        .map(([key, isList]) => {
          const more = shaped({ [`extra${depth}${level}`]: leaf() });
          return [key, isList ? { schema: { items: more.schema }, value: () => ({ row: more.value }) } : more];
        });
      const fields = { ...some([`a${level}`, `b${level}`], field), ...Object.fromEntries(additions) };
      return level < 2 && !pick(3) ? conditional(level + 1, 0, fields) : shaped(fields);
    });
    const is = (value) => ({ properties: { [tag]: { const: value } }, required: [tag] });
    const spelling = one([
      () => ({ allOf: TAGS.map((value, at) => ({ if: is(value), then: cases[at].schema })) }),
      () => ({
        if: is("one"),
        then: cases[0].schema,
        else: { if: is("two"), then: cases[1].schema, else: cases[2].schema },
      }),
      () => ({ oneOf: TAGS.map((value, at) => ({ allOf: [is(value), cases[at].schema] })) }),
      () => ({
        dependentSchemas: { [tag]: { anyOf: TAGS.map((value, at) => ({ allOf: [is(value), cases[at].schema] })) } },
      }),
    ]);
    const base = shaped({ [tag]: { schema: { enum: TAGS }, value: () => one(TAGS) }, ...own });
    return {
      schema: { ...base.schema, ...spelling() },
      value() {
        const value = base.value();
        return merged(value, cases[TAGS.indexOf(value[tag])].value());
      },
    };
  }

  function object(depth) {
    const own = some(["name"], leaf);
    const section = () => (depth > 0 && pick(2) ? object(depth - 1) : shaped({ name: leaf() }));
    if (pick(2)) own.section = section();
    if (pick(2)) own.rows = list(section());
    return conditional(0, depth, own, { ...(own.section && { section: false }), ...(own.rows && { rows: true }) });
  }
  return object(1);
}

const named = (name) => document.querySelector<HTMLInputElement>(`[name="${name}"]`);

/** The fieldset of a section, a list or a row. Each container's legend is its key. */
const scopeOf = (name) =>
  name.split(".").reduce((scope, key) => {
    const outermost = (selector) =>
      [...scope.querySelectorAll(selector)].filter(
        (each) =>
          !scope.contains(each.parentElement.closest(selector)) || each.parentElement.closest(selector) === scope,
      );
    if (/^\d/.test(key)) return outermost("[data-slot=row]")[key];
    const depthOf = (element) => (element === scope ? 0 : 1 + depthOf(element.parentElement));
    const legends = [...scope.querySelectorAll("legend")].filter((legend) => legend.textContent === key);
    return legends.sort((a, b) => depthOf(a) - depthOf(b))[0].parentElement;
  }, document.body);

/** Enters a document from top to bottom, as a user would. */
function enter(value, name = "") {
  if (Array.isArray(value)) {
    for (const [index, row] of value.entries()) {
      fireEvent.click(
        [...scopeOf(name).querySelectorAll("button")].findLast(
          (button) => button.textContent === `Add ${name.split(".").at(-1)}`,
        ),
      );
      enter(row, `${name}.${index}`);
    }
  } else if (typeof value === "object" && value) {
    const isTag = ([key]) => Number(key.startsWith("tag"));
    for (const [key, part] of Object.entries(value).sort((a, b) => isTag(b) - isTag(a)))
      enter(part, name ? `${name}.${key}` : key);
  } else if (named(name).type === "checkbox") {
    if (named(name).checked !== value) fireEvent.click(named(name));
  } else fireEvent.change(named(name), { target: { value: value ?? "" } });
}

const fieldDefaults = ({ path }) => /^[a-z]/.test(path.at(-1) ?? "") && { label: path.at(-1), itemLabel: path.at(-1) };

test(
  "a document that Ajv accepts can be loaded, refetched, posted and entered, under nested conditions",
  { timeout: 600_000 },
  async () => {
    await fc.assert(
      fc.asyncProperty(fc.noBias(fc.infiniteStream(fc.nat(59))), async (numbers) => {
        const { schema: json, value } = draw((count) => numbers.next().value % count);
        const [document, other] = [value(), value()];
        const about = `${JSON.stringify(json)}\n${JSON.stringify(document)}`;
        expect(new Ajv({ strict: false }).validate(json, document), about).toBe(true);
        const schema = fromJsonSchema(json);
        const submits = async ({ submit }, how) => {
          expect([await submit(), errors()], `${how}: ${about}`).toEqual([document, []]);
          cleanup();
        };

        const action = vi.fn();
        await submits(renderForm(schema, document, { action }), "loaded");
        for (const body of [document, action.mock.lastCall.at(-1)])
          expect(await parseSubmission(schema, body), `on the server: ${about}`).toEqual({
            success: true,
            data: document,
          });

        const refetched = renderForm(schema, undefined, { values: other });
        refetched.rerender({ values: document });
        await submits(refetched, `refetched after ${JSON.stringify(other)}`);

        const empty = renderForm(schema, undefined, { fieldDefaults });
        enter(document);
        await submits(empty, "entered");
      }),
      { ...runs(40), endOnFailure: true },
    );
  },
);
