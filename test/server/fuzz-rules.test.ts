// @vitest-environment node
import fc from "fast-check";
import { types } from "node:util";
import { fromJsonSchema } from "schemaform/json-schema";
import { parseSubmission } from "schemaform/server";
import { fromYup } from "schemaform/yup";
import { expect, test, vi } from "vitest";
import * as yup from "yup";
import * as z from "zod";
import { runs } from "../support/arbitrary-schema";

/** Work is counted in the library's own steps: each value that it copies, compares or notes, and each look at a schema. */
const work = vi.hoisted(() => ({ steps: 0, calls: 0, proxies: 0 }));
const counting = vi.hoisted(() => (...names) => async (original) => {
  const real = await original();
  return {
    ...real,
    ...Object.fromEntries(names.map((name) => [name, (...args) => (work.steps++, real[name](...args))])),
  };
});
vi.mock("../../src/schema/internals", counting("defOf"));
vi.mock("../../src/schema/nodes", counting("isContainer"));
vi.mock("../../src/values/objects", counting("same", "writeKey", "readKey"));

const FORGED = 7777;
const SECRET = "s3cr3t";

/** Counts the calls of a function of the app's. */
const counted =
  (run) =>
  (value, ...rest) => {
    work.calls++;
    if (types.isProxy(value?.values ?? value)) work.proxies++;
    return run(value, ...rest);
  };

const unfold = (value) => (typeof value === "string" ? JSON.parse(value) : { ...value, ...value.more });

const RULES = {
  none: (list) => list,
  repeats: (list) => list.refine(counted((rows) => rows.every((row, index) => rows.indexOf(row) === index))),
  everyRow: (list) =>
    list.superRefine(
      counted((rows, context) =>
        rows.forEach((_, index) => context.addIssue({ code: "custom", path: [index, "count"] })),
      ),
    ),
  async: (list) => list.refine(async (rows) => counted(() => structuredClone(rows).length > 0)(rows)),
};

const number = { type: "number" };
const LIBRARIES = {
  zod({ rule, reshaped }) {
    const optional = z.number().optional();
    const row = z
      .object({ count: z.number(), bonus: optional, total: optional, password: z.string().optional() })
      .refine(counted(() => true));
    const rows = RULES[rule](z.array(reshaped === "row" ? z.preprocess(counted(unfold), row) : row));
    const root = z.object({ open: z.boolean(), rows });
    return reshaped === "root" ? z.preprocess(counted(unfold), root) : root;
  },
  yup({ reshaped }) {
    const row = yup.object({
      count: yup.number().required(),
      bonus: yup.number(),
      total: yup.number(),
      password: yup.string(),
    });
    return fromYup(
      yup.object({
        open: yup.boolean(),
        rows: yup.array(reshaped ? row.transform((value) => ({ ...value, ...value?.more })) : row),
      }),
    );
  },
  jsonSchema() {
    const properties = { count: number, bonus: number, total: number, password: { type: "string" } };
    const items = { type: "object", properties, required: ["count"] };
    return fromJsonSchema({
      properties: { open: { type: "boolean" }, rows: { type: "array", uniqueItems: true, items } },
    });
  },
};

const HIDES = {
  byRoot: ({ values }) => values.open,
  byRows: ({ values }) => values.rows.some((row) => row.count < 0),
};
const TOTALS = {
  byRow: ({ siblings }) => siblings.count * 2,
  running: ({ values, siblings }) => 0.5 + (values.rows[siblings.count - 1]?.total ?? 0) / 2,
};

/** What an attacker may send for one row. */
const ROWS = {
  honest: (count) => ({ count }),
  forged: (count) => ({ count, bonus: FORGED, total: FORGED }),
  smuggled: (count) => ({ count, more: { bonus: FORGED } }),
  smuggledTotal: (count) => ({ count, more: { total: FORGED } }),
  asText: (count) => JSON.stringify({ count, bonus: FORGED, password: SECRET }),
  invalid: (count) => ({ count: `x${count}`, password: SECRET }),
};

const oneOf = (table) => fc.constantFrom(...Object.keys(table));
const scenario = fc.record({
  library: oneOf(LIBRARIES),
  rule: oneOf(RULES),
  reshaped: fc.constantFrom(undefined, "row", "root"),
  hides: oneOf(HIDES),
  total: oneOf(TOTALS),
  rows: fc.array(oneOf(ROWS), { minLength: 1, maxLength: 2 }),
  dotted: fc.boolean(),
});

const dottedNames = (value, name) =>
  typeof value === "object"
    ? Object.entries(value).flatMap(([key, part]) => dottedNames(part, name ? `${name}.${key}` : key))
    : [[name, String(value)]];

test("with rules, conditions, totals and reshaping, nothing forged gets in, no secret gets out, and work is linear", async () => {
  const statuses = new Set();
  const property = fc.asyncProperty(scenario, async (drawn) => {
    const schema = LIBRARIES[drawn.library](drawn);
    const fields = {
      "rows.*.bonus": { when: counted(HIDES[drawn.hides]) },
      "rows.*.total": { compute: counted(TOTALS[drawn.total]) },
    };
    const workFor = async (length) => {
      const body = {
        open: false,
        rows: Array.from({ length }, (_, index) => ROWS[drawn.rows[index % drawn.rows.length]](index)),
      };
      Object.assign(work, { steps: 0, calls: 0, proxies: 0 });
      const result = await parseSubmission(schema, drawn.dotted ? new URLSearchParams(dottedNames(body)) : body, {
        fields,
        maxErrors: 5,
      });
      const spent = { ...work };
      statuses.add(result.status ?? 200);
      // An adapter that keeps undeclared keys gives `more` back as it came.
      const declared = JSON.stringify([result, result.values], (key, part) => (key === "more" ? undefined : part));
      expect(declared).not.toContain(FORGED);
      expect(JSON.stringify(result.success ? result.values : result) ?? "").not.toContain(SECRET);
      return spent;
    };
    const [few, many] = [await workFor(30), await workFor(150)];
    expect(many.steps).toBeLessThanOrEqual(few.steps * 5.5);
    // Only a few blank totals are traced, to find out whether what they read is invalid.
    expect(many.proxies).toBeLessThanOrEqual(20);
    expect(many.calls).toBeLessThanOrEqual(Math.min(few.calls * 5.5, 150 * 25));
  });
  await fc.assert(property, runs(80));
  expect([...statuses].sort()).toEqual([200, 422]);
}, 3_600_000);
