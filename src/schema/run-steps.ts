import { util, type $ZodRawIssue, type $ZodType } from "zod/v4/core";
import { checksOf, defOf, defOfCheck, hasTrait, lazyInner, type Check, type DefOf } from "./internals.js";
import { ASYNC, SYNC } from "./issues.js";
import type { FieldNode } from "./nodes.js";
import { unwrap } from "./unwrap.js";
import { fillsAbsence } from "./zod-versions.js";

/** Where the field that is being validated by itself is. Zod tells a check nothing of that, and Yup's tests can ask. */
export const validating: { path?: (() => readonly PropertyKey[]) | undefined } = {};

/*
 * Runs one field's schema a step at a time, and never asynchronously. Zod's built-in checks run as they are. The
 * author's code goes through a host, which can remember it, put it off or hand it a stand-in for the value.
 */

export interface Payload {
  value: unknown;
  issues: $ZodRawIssue[];
  /** The value is not known yet, so nothing more can be said about it. */
  halted?: boolean;
  /** For a stand-in on one side of an intersection: the keys that this side keeps. */
  keys?: readonly string[];
}

/** A piece of the author's code. */
export interface AuthorStep {
  /** Its position in the field's schema, which holds when the schema is built anew. */
  id: string;
  /** A transform replaces the value; a rule only judges it. */
  transforms: boolean;
  /** Known to be async without calling it. */
  async: boolean;
  /** Where a `refine` puts its issue. */
  path: readonly PropertyKey[];
  run(payload: Payload): unknown;
}

export interface Host {
  /** Stands for a container's value, whose parts are checked as fields of their own. */
  standIn?: unknown;
  /** Swaps the stand-in for the real value, or halts. */
  settle(payload: Payload): void;
  call(step: AuthorStep, payload: Payload): void;
}

const STRUCTURES = new Set(["object", "array", "tuple", "record", "map", "set", "promise", "success"]);
export const isAsync = (fn: unknown): boolean =>
  (fn as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] === "AsyncFunction";
const stopped = (payload: Payload): boolean => payload.halted === true || payload.issues.length > 0;
const standsIn = (payload: Payload, host: Host): boolean =>
  host.standIn !== undefined && payload.value === host.standIn;

const applying = (id: string, fn: (value: unknown, payload: Payload) => unknown): AuthorStep => ({
  id,
  transforms: true,
  async: isAsync(fn),
  path: [],
  run(own) {
    const result = fn(own.value, own);
    return result instanceof Promise ? result.then((value: unknown) => (own.value = value)) : void (own.value = result);
  },
});

export function runSteps(schema: $ZodType, payload: Payload, host: Host, id = ""): void {
  runType(schema, payload, host, id);
  if (stopped(payload)) return;
  for (const [index, check] of checksOf(schema).entries()) {
    const before = payload.issues.length;
    const builtIn = runCheck(check, payload, host, `${id}#${index}`);
    for (const issue of payload.issues.slice(before)) (issue as { schema?: $ZodType }).schema ??= schema;
    // A field shows one message, but each rule of a section may speak of another field.
    if (payload.halted || (payload.issues.length && (builtIn || !standsIn(payload, host) || util.aborted(payload))))
      return;
  }
}

function runCheck({ _zod: check }: Check, payload: Payload, host: Host, id: string): boolean {
  const { def } = check;
  const run = (own: Payload): unknown => (!def.when || def.when(own as never)) && check.check(own as never);
  if (def.check === "custom" || def.check.startsWith("propert") || (def.fn && !def.pattern)) {
    host.call({ id, transforms: false, async: isAsync(def.fn ?? check.check), path: def.path ?? [], run }, payload);
    return false;
  }
  if (def.check === "overwrite") host.settle(payload);
  if (!payload.halted) run(payload);
  return true;
}

function runType(schema: $ZodType, payload: Payload, host: Host, id: string): void {
  const def = defOf(schema);
  switch (def.type) {
    case "optional":
      if (payload.value === undefined && !fillsAbsence(def.innerType)) return;
      return runSteps(def.innerType, payload, host, `${id}>`);
    case "nullable":
      return payload.value === null ? undefined : runSteps(def.innerType, payload, host, `${id}>`);
    case "default":
    case "prefault":
      if (payload.value !== undefined || ((payload.value = def.defaultValue), def.type === "prefault")) {
        runSteps(def.innerType, payload, host, `${id}>`);
      }
      if (payload.value === undefined) payload.value = def.defaultValue;
      return;
    case "nonoptional":
      runSteps(def.innerType, payload, host, `${id}>`);
      if (payload.value !== undefined || stopped(payload)) return;
      return void payload.issues.push({
        code: "invalid_type",
        expected: "nonoptional",
        input: undefined,
        inst: schema,
      });
    // A catch is looked through: its fallback must never replace what a person typed.
    case "catch":
    case "readonly":
      return runSteps(def.innerType, payload, host, `${id}>`);
    case "lazy":
      return runSteps(lazyInner(schema), payload, host, `${id}>`);
    case "pipe":
      return runPipe(def, payload, host, id);
    case "transform":
      // Classic Zod adds `addIssue` to the payload; zod/mini would refuse a promise in a synchronous parse.
      return host.call(
        hasTrait(schema, "ZodTransform")
          ? { ...applying(id, def.transform), run: (own) => schema._zod.parse(own, SYNC) }
          : applying(id, def.transform),
        payload,
      );
    case "union":
      return standsIn(payload, host) ? undefined : runUnion(schema, def, payload, host, id);
    case "intersection":
      return runIntersection(def, payload, host, id);
  }
  if (standsIn(payload, host)) {
    const strips = def.type === "object" && (!def.catchall || defOf(def.catchall).type === "never");
    if (strips && id.includes("&")) payload.keys = Object.keys(def.shape);
    return;
  }
  if (STRUCTURES.has(def.type)) {
    const run = (own: Payload): unknown => schema._zod.parse(own, { ...ASYNC });
    return host.call({ id, transforms: true, async: false, path: [], run }, payload);
  }
  // Coercion would turn a blank into 0 or 1970.
  if ("coerce" in def && def.coerce && def.type !== "string" && def.type !== "boolean" && (payload.value ?? "") === "")
    payload.value = undefined;
  void schema._zod.parse(payload, SYNC);
}

function runPipe(def: DefOf<"pipe">, payload: Payload, host: Host, id: string): void {
  // The fields under a preprocess hold what it gives, so it is left to the submit.
  if (standsIn(payload, host) && defOf(def.in).type === "transform") return runSteps(def.out, payload, host, `${id}|`);
  runSteps(def.in, payload, host, `${id}>`);
  if (!stopped(payload)) host.settle(payload);
  if (def.transform && !stopped(payload)) host.call(applying(`${id}=`, def.transform), payload);
  if (!stopped(payload)) runSteps(def.out, payload, host, `${id}|`);
}

function runUnion(schema: $ZodType, def: DefOf<"union">, payload: Payload, host: Host, id: string): void {
  const failures: Payload[] = [];
  for (const [index, option] of def.options.entries()) {
    const attempt: Payload = { value: payload.value, issues: [] };
    runSteps(option, attempt, host, `${id}/${index}`);
    if (!attempt.issues.length) return void Object.assign(payload, attempt);
    failures.push(attempt);
  }
  // The option that the person meant is the one that got past its type.
  const meant = failures.filter(
    ({ issues: [issue] }) => issue?.code !== "invalid_type" && issue?.code !== "invalid_value",
  );
  const [only] = meant.length ? meant : failures;
  if (only && (meant.length === 1 || (!def.error && meant.length === 0))) payload.issues.push(...only.issues);
  else {
    const errors = meant.map(({ issues }) => issues.map((issue) => util.finalizeIssue(issue, SYNC, {})));
    payload.issues.push({ code: "invalid_union", errors, input: payload.value, inst: schema });
  }
}

function runIntersection(def: DefOf<"intersection">, payload: Payload, host: Host, id: string): void {
  const given = payload.value;
  for (const [index, side] of [def.left, def.right].entries()) {
    const part: Payload = { value: given, issues: [] };
    runSteps(side, part, host, `${id}&${index}`);
    payload.issues.push(...part.issues);
    // Merging what the sides make of the value is left to the submit.
    payload.halted ||= part.halted || (typeof given === "object" && part.value !== given && !(given instanceof Date));
    if (typeof given !== "object") payload.value = part.value;
  }
}

const BUILT_INS_ONLY: Host = {
  settle: () => undefined,
  call(step, payload) {
    payload.halted = step.transforms;
  },
};

/** What Zod's own checks say about a scalar. None of the author's rules or transforms run. */
export function builtInIssues(schema: $ZodType, value: unknown): $ZodRawIssue[] {
  const payload: Payload = { value, issues: [] };
  try {
    runSteps(schema, payload, BUILT_INS_ONLY);
  } catch (error) {
    // A pattern runs out of stack on megabytes of text.
    if (!(error instanceof RangeError)) throw error;
    return [{ code: "custom", input: value }];
  }
  return payload.issues;
}

export const passesBuiltIns = (schema: $ZodType, value: unknown): boolean => builtInIssues(schema, value).length === 0;

/** Runs a container's `preprocess` alone. The result is a promise if that is async, unless `waits` is false. */
export function preprocessed(schema: $ZodType, value: unknown, waits = false): unknown {
  const payload: Payload = { value, issues: [] };
  let result: unknown;
  const call: Host["call"] = (step, own) => {
    if (waits || !step.async) result = step.run(own);
    own.halted = true;
  };
  try {
    runSteps(schema, payload, { ...BUILT_INS_ONLY, call });
  } catch {
    return value;
  }
  if (!(result instanceof Promise)) return payload.value;
  const outcome = result.then(
    () => payload.value,
    () => value,
  );
  return waits ? outcome : value;
}

/** Whether a field's schema is another library's, whose original alone knows what it makes of a value. */
export const isAdapted = ({ schema, path }: FieldNode): boolean =>
  unwrap(schema, path).layers.some((layer) => hasTrait(layer, "Adapted"));

/** What a field's own schema has beyond Zod's checks: nothing, the author's code, or something that a form runs in its own way. */
export function rulesOf({ schema, path }: FieldNode): "none" | "code" | "special" {
  const { layers, outputs } = unwrap(schema, path);
  const defs = [...layers, ...outputs].map(defOf);
  const checks = [...layers, ...outputs].flatMap(checksOf).map(defOfCheck);
  const functions = [...checks.map(({ fn }) => fn), ...defs.map((def) => "transform" in def && def.transform)];
  if (functions.some(isAsync) || defs.some(({ type }) => ["catch", "success", "intersection"].includes(type)))
    return "special";
  return outputs.length || checks.some(({ check, fn }) => check === "custom" || fn) ? "code" : "none";
}
