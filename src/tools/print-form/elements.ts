import { languageOf } from "../../messages/language.js";
import {
  canBeAbsent,
  isContainer,
  isUnseen,
  type FieldNode,
  type ObjectNode,
  type UnionNode,
} from "../../schema/nodes.js";
import { capitalize, itemNameFrom } from "../../schema/words.js";
import { same, type Plain } from "../../values/objects.js";
import { partOf } from "../../values/text/dates.js";
import { blankValue, booleanInput, markerOf } from "../../values/tree/blank.js";
import { fileLimitsOf } from "../../values/tree/file-limits.js";
import { escapeKey } from "../../values/tree/names.js";
import { fixedOptions, optionSource } from "../../values/tree/options.js";
import { literal, quoted } from "../print/literal.js";
import { Code, element, wrapped, type Doc } from "./layout.js";
import type { Printing } from "./printing.js";

const { messages } = languageOf({});
const EMPTY = new Code("EMPTY");

/** The metadata that a form by hand has a prop for, or that changes nothing in it. */
const CARRIED =
  /^(label|helpText|placeholder|widget|options|hidden|disabled|readOnly|required|autoComplete|itemLabel|order|sensitive|rowKey|id|examples|deprecated|~initial)$/;
const WIDGETS = /^(text|textarea|password|number|checkbox|select|checkboxes|date|time|datetime|file|json)$/;
const INPUT_TYPES: Record<string, string> = { email: "email", url: "url", e164: "tel" };

/** Where a field is: under a row's name, if it is in a row, and then these keys. */
interface Place {
  row?: string;
  keys: string[];
  /** The label of a row, as source. */
  label?: Code;
  /** The containers around it. Meeting one again is recursion. */
  above: unknown[];
  /** A branch has no section of its own. */
  isBranch?: boolean;
}

function nameOf({ row, keys }: Place): string | Code {
  if (!row) return keys.join(".");
  return new Code(keys.length ? `\`\${${row}}.${quoted(keys.join(".")).slice(1, -1).replace(/[`$]/g, "\\$&")}\`` : row);
}

const orEmpty = (value: unknown): unknown => (value === undefined ? EMPTY : value);
const shownFields = (node: ObjectNode): [string, FieldNode][] =>
  [...node.fields].filter(([key]) => escapeKey(key) === key && !/^\d+$/.test(key));
const isTagged = (node: FieldNode): node is UnionNode =>
  node.kind === "union" &&
  node.tag !== undefined &&
  escapeKey(node.tag) === node.tag &&
  node.branches.every((each) => each.node.kind === "object");

/** Whether react-hook-form can hold a value of this node as its whole state. */
export const isKeyed = (node: FieldNode): boolean =>
  !node.meta.widget?.startsWith("json") && (node.kind === "object" || isTagged(node));

/** Turns nodes into the elements of a form by hand. `needs` collects the components and constants that they use. */
export class Elements {
  readonly needs = new Set<string>();
  private readonly note: Printing["note"];
  private rows = 0;

  constructor(note: Printing["note"]) {
    this.note = note;
  }

  private use(tag: string, props: Plain, children?: Doc[]): Doc[] {
    this.needs.add(tag);
    return [element(tag, props, children)];
  }

  private constant(name: string): Code {
    this.needs.add(name);
    return new Code(name);
  }

  private defaultOf(node: FieldNode): unknown {
    const value = node.defaultValue?.() ?? (node.meta as Plain)["~initial"];
    try {
      if (same(value, node.defaultValue?.() ?? value) && literal(value)) return value;
    } catch {
      // It has no source, as a default that differs each time has none.
    }
    return void (isUnseen(node) || this.note(node, "its default cannot be printed, so the input starts empty."));
  }

  /** What a field starts with. Each key of a new row is given, or react-hook-form would take another row's default. */
  private initial(node: FieldNode, above: unknown[], present = !canBeAbsent(node)): unknown {
    const given = this.defaultOf(node);
    if (given !== undefined) return given;
    if (node.kind === "constant") return node.optional ? EMPTY : orEmpty(node.value);
    if (!isContainer(node) || !present || above.includes(node.schema)) return orEmpty(blankValue(node, false));
    const inner = [...above, node.schema];
    if (node.kind === "list")
      return Array.from({ length: node.widget ? 0 : node.min }, () => this.initial(node.item, inner));
    if (node.kind === "tuple") return node.items.map((item) => this.initial(item, inner));
    if (node.kind === "union") return isTagged(node) ? this.branchStart(node, inner) : EMPTY;
    if (node.kind === "record") return {};
    const fields = shownFields(node).filter(([, child]) => !isUnseen(child) || child.kind === "constant");
    return Object.assign(
      Object.fromEntries(fields.map(([key, child]) => [key, this.initial(child, inner)])),
      ...node.unions.filter(isTagged).map((each) => this.branchStart(each, inner)),
    ) as Plain;
  }

  private branchStart(node: UnionNode, above: unknown[]): unknown {
    const first =
      node.branches.find(({ implied }) => implied) ??
      (node.chooser.kind === "boolean" ? node.branches.find(({ value }) => value === false) : undefined);
    return first ? this.initial(first.node, above, true) : { [node.tag!]: EMPTY };
  }

  /** The props that say what a field is called, and what it holds when it is empty. */
  private common(node: FieldNode, place: Place): Plain {
    const { helpText, disabled, readOnly } = node.meta;
    const marker = markerOf(node);
    const empty = orEmpty(blankValue(node, true));
    const initial = this.initial(node, place.above);
    return {
      name: nameOf(place),
      label: place.label ?? (node.label || messages.value),
      help: helpText || undefined,
      required: marker === "required" || undefined,
      optional: marker === "optional" || undefined,
      disabled: disabled || undefined,
      readOnly: readOnly || undefined,
      empty: empty === EMPTY ? undefined : empty,
      initial: same(initial, empty) ? undefined : initial,
    };
  }

  of(node: FieldNode, place: Place): Doc[] {
    const lost = Object.keys(node.meta).filter((key) => !CARRIED.test(key) && (node.meta as Plain)[key] !== undefined);
    if (lost.length)
      this.note(
        node,
        `${lost.map((key) => `\`${key.replace("~variants", "conditions")}\``).join(", ")} ${lost.length > 1 ? "are" : "is"} not carried over.`,
      );
    if (typeof optionSource(node) === "function") this.note(node, "`options` from a function are not carried over.");
    if (node.kind === "constant" && !node.widget)
      return node.optional || node.value === undefined
        ? []
        : this.use("Constant", { name: nameOf(place), value: node.value });
    if (node.meta.hidden) return [];
    const widget = node.kind === "union" ? node.chooser.widget : node.widget;
    if (widget && !WIDGETS.test(widget)) this.note(node, `the widget "${widget}" is printed as a plainer control.`);
    return isContainer(node) && !place.above.includes(node.schema)
      ? this.container(node, place)
      : this.leaf(node, place);
  }

  private container(node: FieldNode, place: Place): Doc[] {
    const inner = { ...place, label: undefined, isBranch: false, above: [...place.above, node.schema] };
    const at = (key: string): Place => ({ ...inner, keys: [...place.keys, key] });
    if (node.kind === "list" && !node.set && !node.files) return this.list(node, place, inner.above);
    let children: Doc[];
    if (node.kind === "object") {
      const fields = shownFields(node);
      for (const [key, child] of node.fields)
        if (!fields.some(([other]) => other === key))
          this.note(child, "react-hook-form cannot name this key, so it has no input.");
      children = [
        ...fields.flatMap(([key, child]) => this.of(child, at(key))),
        ...node.unions.flatMap((each) =>
          isTagged(each)
            ? this.branches(each, inner)
            : (this.note(each, "a union with no discriminator has no input."), []),
        ),
      ];
    } else if (node.kind === "tuple" && !node.rest)
      children = node.items.flatMap((item, index) =>
        this.of(
          { ...item, label: item.label || messages.numbered(node.label || messages.item, index + 1) },
          at(String(index)),
        ),
      );
    else if (isTagged(node)) children = this.branches(node, inner);
    else return this.leaf(node, place);

    if (place.isBranch || (!place.keys.length && !place.row)) return children;
    const { name, label, help, empty, initial } = this.common(node, place);
    if (!canBeAbsent(node))
      return this.use(
        "Section",
        { name, label, help, initial: this.defaultOf(node) ?? (node.kind === "tuple" ? [] : undefined) },
        children.length ? children : undefined,
      );
    return this.use(
      "OptionalSection",
      {
        name,
        label,
        help,
        empty,
        initial,
        added: this.initial({ ...node, defaultValue: undefined }, place.above, true),
      },
      children,
    );
  }

  private branches(node: UnionNode, place: Place): Doc[] {
    const { tag, chooser } = node;
    const labels = new Map(fixedOptions(chooser).map(({ value, label }) => [value, label]));
    const own = (branch: FieldNode): FieldNode =>
      ({
        ...branch,
        fields: new Map([...(branch as ObjectNode).fields].filter(([key]) => key !== tag)),
        unions: (branch as ObjectNode).unions,
      }) as FieldNode;
    const branches = node.branches.map(({ value, node: branch }) => ({
      value,
      label: labels.get(value as string) ?? labelOf(value),
      start: this.initial(own(branch), place.above, true),
      fields: new Code(
        wrapped(this.container({ ...own(branch), optional: false, nullable: false }, { ...place, isBranch: true })),
      ),
    }));
    const { [tag!]: initial } = this.branchStart(node, place.above) as Plain;
    return this.use("Branches", {
      name: nameOf({ ...place, keys: [...place.keys, tag!] }),
      label: chooser.label,
      required: true,
      initial: initial === EMPTY ? undefined : initial,
      branches,
    });
  }

  private list(node: FieldNode & { kind: "list" }, place: Place, above: unknown[]): Doc[] {
    const common = this.common(node, place);
    if (node.widget === "file" && !node.meta.upload)
      return this.use("FileField", {
        ...common,
        multiple: true,
        accept: fileLimitsOf(node).accept.join() || undefined,
      });
    const options = optionsOf(node);
    if (node.widget && options.length) return this.use("Checkboxes", { ...common, options });
    const suffix = this.rows++ ? this.rows : "";
    const [row, label] = [`row${suffix}`, `label${suffix}`];
    const children = this.of(node.item, { row, keys: [], label: new Code(label), above });
    this.rows--;
    const item = capitalize(node.meta.itemLabel || node.item.label || itemNameFrom(node) || messages.item);
    const props = { ...common, item, added: this.initial(node.item, above, true), max: node.max };
    return this.use("List", props, [
      children.length ? [`{(${row}, ${label}) => `, wrapped(children), "}"] : "{() => null}",
    ]);
  }

  private leaf(node: FieldNode, place: Place): Doc[] {
    const props = this.common(node, place);
    const { placeholder, autoComplete } = node.meta;
    const options = optionsOf(node);
    if (node.kind === "file")
      return this.use("FileField", { ...props, accept: fileLimitsOf(node).accept.join() || undefined });
    if (node.kind === "boolean" && !node.nullable) {
      const [on, off] = node.words ? [true, false].map((each) => booleanInput(node, each)) : [];
      const unchecked = off ?? (node.consent && node.optional ? EMPTY : undefined);
      const initial = this.initial(node, []);
      return this.use("CheckboxField", {
        ...props,
        on,
        empty: unchecked,
        initial: initial === (unchecked ?? false) ? undefined : initial,
      });
    }
    if (options.length && !isContainer(node)) return this.use("SelectField", { ...props, options });
    const text = (more: Plain): Doc[] =>
      this.use("TextField", { ...props, ...more, placeholder: placeholder || undefined, autoComplete });
    if (node.kind === "number")
      return text({
        inputMode: (node.min ?? -1) < 0 ? undefined : node.integer ? "numeric" : "decimal",
        codec: this.constant(node.bigint ? "BIGINT" : "NUMBER"),
      });
    if (node.kind === "date") {
      const part = partOf(node);
      const codec =
        node.format === "Date"
          ? part === "date"
            ? "DATE"
            : "DATE_TIME"
          : part === "datetime" && node.zone !== "local"
            ? "ISO_DATE_TIME"
            : part === "datetime" || (node.precision ?? -1) >= 0
              ? "WITH_SECONDS"
              : undefined;
      if (node.zone === "offset" && node.format === "datetime")
        this.note(node, "the time is submitted in UTC, and not with the user's offset.");
      return text({ type: part === "datetime" ? "datetime-local" : part, codec: codec && this.constant(codec) });
    }
    if (node.kind === "mixed") {
      this.note(node, "typed text is submitted as a number if it is one, and otherwise as text.");
      return text({ codec: node.members.some(({ kind }) => kind === "number") ? this.constant("NUMBER") : undefined });
    }
    if (node.kind === "string" || node.kind === "choice")
      return text({
        type: node.widget === "password" ? "password" : INPUT_TYPES[(node.kind === "string" && node.format) || ""],
        multiline: node.widget === "textarea" || undefined,
      });
    const isJson =
      node.widget === "json" ||
      (isContainer(node) &&
        !(node.kind === "list" && (node.set || node.files)) &&
        !(node.kind === "record" && node.map));
    if (node.widget !== "json")
      this.note(node, isJson ? "it is edited as JSON." : "it has no input, and keeps its default value.");
    return isJson ? text({ multiline: true, codec: this.constant("JSON_TEXT") }) : [];
  }
}

const labelOf = (value: unknown): string =>
  typeof value === "boolean" ? (value ? messages.yes : messages.no) : String(value) || messages.emptyOption;

const optionsOf = (node: FieldNode): Plain[] =>
  fixedOptions(node).map(({ value, label, disabled }) => ({
    value,
    label: label ?? labelOf(value),
    ...(disabled && { disabled }),
  }));
