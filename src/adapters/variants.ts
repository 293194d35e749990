import type { $ZodType } from "zod/v4/core";
import { retarget } from "../live/retarget.js";
import { withSchema } from "../schema/describe.js";
import type { Answers } from "../schema/meta.js";
import { isContainer, type FieldNode } from "../schema/nodes.js";
import type { Plain } from "../values/objects.js";
import { anyText } from "../values/text/text.js";
import { attempt, contextFor } from "../values/tree/conditions.js";
import { assign } from "../values/tree/edit.js";
import { eachField, touch, writable, type Field, type Variants } from "../values/tree/field.js";
import { Reads, watchedInput } from "../values/tree/lazy-value.js";
import { described } from "./stand-in.js";

/** Gives the stand-in that applies beside these values, or under a record's key. `undefined` leaves the field as it is. */
type Pick = (siblings: Answers, key: string) => $ZodType | undefined;

const isPicked = ({ kind }: FieldNode): boolean => kind === "choice" || kind === "boolean";

class FieldVariants implements Variants {
  private readonly pick: Pick;
  private readonly runs = new WeakMap<Field, { reads: Reads; schema: $ZodType | undefined }>();
  private readonly variants = new WeakSet<$ZodType>();
  /** What every variant has in common. */
  readonly meta: Plain;

  constructor(pick: Pick, meta: Plain) {
    this.pick = pick;
    this.meta = { ...meta, "~variants": this };
  }

  /** It is picked again only when a value that was read has changed. */
  private schemaFor(field: Field): $ZodType | undefined {
    const last = this.runs.get(field);
    if (last?.reads.current) return last.schema;
    const reads = new Reads();
    const { keyField, parent } = field;
    const pick = (): unknown =>
      parent?.node.kind === "record"
        ? this.pick({}, keyField ? anyText(watchedInput(keyField, reads)) : "")
        : this.pick(contextFor(field, reads).siblings, "");
    const schema = (attempt("when", pick) as $ZodType | undefined) ?? last?.schema;
    if (schema && !this.variants.has(schema)) this.variants.add(described(schema, this.meta));
    this.runs.set(field, { reads, schema });
    return schema;
  }

  nodeFor(field: Field, node: FieldNode): FieldNode {
    const schema = this.schemaFor(field);
    return schema && schema !== node.schema ? withSchema(node, schema) : node;
  }

  update(field: Field): boolean {
    const { node: old, tree } = field;
    if (field.removed || (this.schemaFor(field) ?? old.schema) === old.schema) return false;
    const wasPicked = this.variants.has(old.schema) && isPicked(old) && !field.unreadable;
    if (!isContainer(old)) writable(field).base = { ...field.base, defaulted: undefined };
    retarget(field, field.own?.described ?? old);
    const { node, value } = field;
    const isOffered =
      !field.unreadable && (node.kind !== "choice" || !value || node.choices.some((each) => each.value === value));
    // As with dependent options, a selection goes when it is no longer offered. Typed text stays, with an error.
    if (wasPicked && !isOffered && tree.interactive) assign(field, undefined);
    eachField(field, touch);
    tree.toggled++;
    tree.varied++;
    return true;
  }
}

/** Makes a field follow a condition in all but its name: its type, label, default, options and whether it is required. */
export const withVariants = (standIn: $ZodType, pick: Pick, meta: Plain = {}): $ZodType =>
  described(standIn, new FieldVariants(pick, meta).meta);
