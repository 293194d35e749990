// Sends one request of test/server/hostile.test.ts to a bundle of the server entry, in a process with a small heap.
import { pathToFileURL } from "node:url";
import * as z from "zod/v4";

const { parseSubmission } = await import(pathToFileURL(process.argv[2]));
const TEN_MB = 10 * 1024 * 1024 - 100;
const fill = (text, room = TEN_MB) => text.repeat(Math.floor(room / text.length));
const post = (type) => (body) =>
  new Request("http://127.0.0.1/", { method: "POST", body, headers: { "content-type": type } });
const [json, form] = [post("application/json"), post("application/x-www-form-urlencoded")];
const noted = (note) => form(`sf~form=${note}`);

const tree = z.lazy(() =>
  z.union([z.string(), ...[..."abcde"].map((tag) => z.object({ type: z.literal(tag), child: tree }))]),
);
const untagged = z.lazy(() =>
  z.union([z.string(), ...[..."abcde"].map((key) => z.object({ [key]: z.string(), child: untagged }))]),
);
const tagged = z.lazy(() =>
  z.discriminatedUnion(
    "type",
    [..."abcde"].map((tag) => z.object({ type: z.literal(tag), child: tagged.optional() })),
  ),
);
const nest = (depth, leaf, level = { type: "e" }) => (depth ? { ...level, child: nest(depth - 1, leaf, level) } : leaf);
const nested = (schema, value) => [z.object({ tree: schema }), json(JSON.stringify({ tree: value }))];

const wide = z.object({
  rows: z.array(z.object(Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`f${i}`, z.number()])))),
});
const emptyRows = (count) => json(`{"rows":[${Array(count).fill("{}")}]}`);
const longKey = (length) => [
  z.record(z.string(), z.array(z.number())),
  json(JSON.stringify({ ["k".repeat(length)]: Array(5000).fill("x") })),
];
const person = z.object({ name: z.email(), notes: z.string().max(5).optional() });

const REQUESTS = {
  "a tree five deep": () => nested(tree, nest(5, "leaf")),
  "a tree six deep": () => nested(tree, nest(6, "leaf")),
  "a tree six deep with a wrong leaf": () => nested(tree, nest(5, { type: "e", child: true })),
  "a tree thirty deep": () => nested(tree, nest(30, "leaf")),
  "a tree thirty deep with no tags": () => nested(untagged, nest(30, "leaf", { e: "" })),
  "a discriminated tree thirty deep": () => nested(tagged, nest(30, { type: "a" })),
  "9,999 empty rows": () => [wide, emptyRows(9999)],
  "1,500 empty rows": () => [wide, emptyRows(1500)],
  "a key of 50,000 characters": () => longKey(50_000),
  "a key of 4,000 characters": () => longKey(4000),
  "10 MB of [": () => [person, json(fill("["))],
  "10 MB of {},": () => [person, json(`[${fill("{},")}{}]`)],
  "10 MB of [ in the note": () => [person, noted(fill("["))],
  "10 MB of {}, in the note": () => [person, noted(`{"exact":{"name":[null,[${fill("{},")}{}]]}}`)],
  "10 MB of +": () => [person, form(`name=${fill("+")}`)],
  "10 MB of %0D": () => [person, form(`notes=${fill("%0D")}`)],
  "10 MB of full-width letters": () => [person, json(`{"name":"${fill("Ａ", TEN_MB / 3)}"}`)],
  "10,000 deep names": () => [
    person,
    form(Array.from({ length: 10_000 }, (_, i) => `${i}${".a".repeat(30)}=`).join("&")),
  ],
  "4,500 rows that a rule rejects": () => [
    z
      .array(z.object({ n: z.number() }))
      .superRefine((rows, context) => rows.forEach((_, at) => context.addIssue({ code: "custom", path: [at] }))),
    json(`[${Array(4500).fill('{"n":1}')}]`),
  ],
  "3,000 conditions that read every row": () => [
    z.array(
      z.object({
        n: z
          .number()
          .optional()
          .meta({ when: ({ values }) => values.every((row) => row.m) }),
        m: z.number(),
      }),
    ),
    json(`[${Array(3000).fill('{"m":1}')}]`),
  ],
  "10 MB of an open string in a JSON field": () => [z.object({ j: z.json() }), form(`j="${fill("\\n")}`)],
  "10 MB of {}, in a JSON field": () => [z.object({ j: z.json() }), form(`j=[${fill("{},")}{}]`)],
  "10 MB of a. for a number or an email": () => [
    z.object({ v: z.union([z.number(), z.email()]) }),
    form(`v=${fill("a.")}`),
  ],
  "an object that has toString": () => [person, json('{"sf~form":"{}","name":{"toString":1}}')],
};

const results = {};
for (const [name, make] of Object.entries(REQUESTS)) {
  const start = performance.now();
  const result = await parseSubmission(...make());
  const errors = Object.values(result.fieldErrors ?? {}).flat().length;
  results[name] = {
    status: result.status ?? 200,
    message: result.message ?? "",
    errors,
    size: JSON.stringify(result).length,
  };
  if (process.argv[3]) console.error(name, Math.round(performance.now() - start), "ms");
}
console.log(JSON.stringify(results));
