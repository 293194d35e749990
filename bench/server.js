import assert from "node:assert/strict";
import * as z from "zod";
import { toFormData } from "../dist/core.js";
import { parseSubmission } from "../dist/server/index.js";
import { median, printTable } from "./harness.js";

const schema = z.object({ rows: z.array(z.object({ name: z.string().min(1), count: z.number() })) });
const post = (body, type) =>
  new Request("http://127.0.0.1/", { method: "POST", body, headers: type && { "content-type": type } });

const BODIES = {
  JSON: (input) => post(JSON.stringify(input), "application/json"),
  "URL-encoded": (input) => post(new URLSearchParams(toFormData(schema, input))),
  Multipart: (input) => post(toFormData(schema, input)),
  "JSON, every row invalid": ({ rows }) =>
    post(JSON.stringify({ rows: rows.map(() => ({ name: "", count: "x" })) }), "application/json"),
};

const rejectEveryRow = ({ rows }, context) =>
  rows.forEach((_, index) => context.addIssue({ code: "custom", path: ["rows", index, "name"], message: "No" }));

/** The heap is read in the last rule to run, while the request's fields are all still held. */
async function measure(makeBody, entries, rule) {
  const input = { rows: Array.from({ length: entries / 2 }, (_, count) => ({ name: "a", count })) };
  const ruled = rule ? schema.superRefine(rule) : schema;
  // A function of its own, so that no result is still held when the heap is read.
  const time = async () => {
    const built = makeBody(input);
    const request = post(await built.arrayBuffer(), built.headers.get("content-type"));
    const start = performance.now();
    await parseSubmission(ruled, request);
    return performance.now() - start;
  };
  const samples = [];
  for (let round = 0; round < 9; round++) samples.push(await time());
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed / 1e6);
  const request = makeBody(input);
  const before = heap();
  let during;
  // Where every row is rejected, the most is held while the errors are worded.
  const translate = (text) => ((during ??= heap()), text);
  if (rule) await parseSubmission(ruled, request, { translate });
  else
    await parseSubmission(
      schema.refine(() => (during = heap())),
      request,
    );
  return [median(samples), during - before];
}

/** A valid JSON body of 250 rows, against `request.json()` and `safeParse`. */
async function againstByHand(schema) {
  const body = JSON.stringify({ rows: Array.from({ length: 250 }, (_, count) => ({ name: `Row ${count}`, count })) });
  const readers = [
    async (request) => schema.safeParse(await request.json()),
    (request) => parseSubmission(schema, request),
  ];
  const samples = readers.map(() => []);
  for (let round = 0; round < 600; round++) {
    for (const [index, read] of readers.entries()) {
      const request = post(body, "application/json");
      const start = performance.now();
      const { success } = await read(request);
      samples[index].push(performance.now() - start);
      assert.ok(success);
    }
  }
  const [byHand, ours] = samples.map((times) => median(times.slice(200)));
  return [byHand, ours, `${(ours / byHand).toFixed(1)} ×`];
}

export async function server() {
  printTable(
    "A valid JSON body of 250 rows, ms",
    ["Schema", "By hand", "parseSubmission", "Ratio"],
    [
      ["Zod's checks alone", ...(await againstByHand(schema))],
      ["With a refine", ...(await againstByHand(schema.refine(({ rows }) => rows.length > 0)))],
    ],
  );
  const rows = [];
  const cases = [...Object.entries(BODIES), ["JSON, a superRefine rejects every row", BODIES.JSON, rejectEveryRow]];
  for (const [name, makeBody, rule] of cases) {
    await measure(makeBody, 1000, rule);
    const [[fewMs, fewMb], [manyMs, manyMb]] = [
      await measure(makeBody, 1000, rule),
      await measure(makeBody, 10_000, rule),
    ];
    rows.push([name, fewMs, manyMs, fewMb, manyMb]);
  }
  printTable("parseSubmission", ["Body", "1,000 entries, ms", "10,000, ms", "1,000, MB held", "10,000, MB held"], rows);
}
