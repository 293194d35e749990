import { parseSubmission } from "schemaform/server";
import { copy } from "./backend";
import { fieldsOf, schemaOf } from "./build";
import { ensure, ensureOwn, ensureSame } from "./faults";
import { UNREADABLE } from "./kinds";

/** An app whose async refinements answer at once. */
const PROMPT = { validate: (_, passes) => passes };

const idsIn = (data) => JSON.stringify(data).match(/"id":"\w+"/g) ?? [];

/** The values so far have no defaults filled in, and several ways to be blank. */
const withoutBlanks = (values) =>
  JSON.parse(JSON.stringify(values, (_, value) => ([null, "", UNREADABLE].includes(value) ? undefined : value)));

/** What Zod and `parseSubmission` make of an input, apart from any form on the page. */
export class Oracle {
  constructor(public root) {
    this.schema = schemaOf(root, PROMPT);
  }

  /** The schema's output, or `undefined` if the input is invalid. */
  outputOf = async (input) => (await this.schema.safeParseAsync(input)).data;

  /** Whether these of the root's fields are valid, whatever the others hold. */
  async accepts(nodes, input) {
    const { root } = this;
    const schema = root.steps
      ? schemaOf({ ...root, children: root.children.map(orAbsent(nodes)) }, PROMPT)
      : this.schema;
    return (await schema.safeParseAsync(input)).success;
  }

  /** Checks a request against the screen. The fields of a wizard's other steps are taken from the request. */
  async checkRequest({ kind, data }, { input, covers, lacksRequired }, record) {
    ensureOwn(record, data, "a save holds another record's data");
    ensure(new Set(idsIn(data)).size === idsIn(data).length, "two rows have one id", data);
    const whole = { ...data };
    for (const { key } of covers) whole[key] = input[key];
    if (kind === "save")
      return ensureSame(withoutBlanks(data), withoutBlanks(whole), "a SaveButton's values differ from the screen");

    const output = await this.outputOf(whole);
    ensure(output && !lacksRequired, `an invalid form is sent by ${kind}`, "sent:", data, "on screen:", whole);
    ensureSame(data, output, `the data of ${kind} differs from the screen`);
    const { root, schema } = this;
    const parsed = await parseSubmission(schema, copy(whole), { fields: fieldsOf(root, PROMPT), steps: root.steps });
    ensure(parsed.success, "parseSubmission rejects what the form sent", parsed, whole);
    ensureSame(parsed.data, data, "parseSubmission differs from what the form sent");
  }
}

const orAbsent = (nodes) => (node) => (nodes.includes(node) ? node : { ...node, wrapper: "optional" });
