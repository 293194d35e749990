import { allNodes, BRANCHES, KINDS, WRAPPERS } from "./kinds";
import { conditionOn, METADATA, refine } from "./metadata";

/** Turns a form's spec into a tree. Keys are unique, such as `text1` and `list2`, and metadata that cannot apply goes. */
export function treeOf(form) {
  let count = 0;
  const grow = ({ kind, wrapper, blank, refine, fields = [], ...meta }, parent?, position = 0) => {
    const order = count++;
    const key = parent ? `${kind}${order}` : "form";
    const prefix = parent?.parent ? `${parent.path}${parent.kind === "list" ? ".*" : ""}.` : "";
    const node = {
      kind,
      key,
      order,
      parent,
      path: parent ? prefix + key : "",
      branch: parent?.kind === "union" ? BRANCHES[position % 2] : undefined,
      wrapper: wrapper ?? KINDS[kind].wrappers[0],
      blank,
      refine,
      meta: { ...KINDS[kind].meta, ...meta },
      secret: Boolean(meta.sensitive || parent?.secret),
      children: [],
    };
    node.children = fields.map((field, i) => grow(field, node, i));
    return node;
  };
  const { fields, groups } = form;
  const root = grow({ kind: "section", wrapper: "required", refine: form.refine, fields, ...(groups && { groups }) });

  const steps = stepsOf(root, form.steps);
  for (const node of allNodes(root)) {
    for (const [key, setting] of Object.entries(node.meta))
      if (METADATA[key].fits && !METADATA[key].fits(node, setting)) delete node.meta[key];
    // It depends on keys that may have gone since it was asked.
    if (!("when" in node.meta)) delete node.meta.requiredWhenShown;
    const canHide = "when" in node.meta || steps?.some(({ when, fields }) => when && fields.includes(node.key));
    if (canHide && node.wrapper !== "default") node.wrapper = "optional";
  }
  return Object.assign(root, { steps });
}

function stepsOf({ children }, spec) {
  if (!spec || children.length < 2) return undefined;
  const count = Math.min(spec.count, children.length);
  const on = (step) => children.filter((_, i) => Math.floor((i * count) / children.length) === step);
  return Array.from({ length: count }, (_, step) => ({
    title: `Page ${step}`,
    fields: on(step).map(({ key }) => key),
    when: step === 1 && spec.when !== undefined ? conditionOn(on(0), spec.when) : undefined,
  }));
}

export function schemaOf(node, app) {
  const kind = KINDS[node.kind];
  const bare = kind.schema(node, (child) => schemaOf(child, app));
  return WRAPPERS[node.wrapper](node.refine ? refine(bare, node, node.refine, app) : bare, kind);
}

/** The `fields` prop. Every function in it is a new closure. */
export function fieldsOf(root, app) {
  const fields = {};
  for (const node of allNodes(root)) {
    const made = Object.entries(node.meta).map(([key, setting]) => METADATA[key].make(node, setting, app));
    const { row, ...meta } = Object.assign(node.parent ? { label: node.key } : {}, ...made);
    fields[node.path] = meta;
    if (row) fields[`${node.path}.*`] = row;
    if (node.kind !== "list") continue;
    meta.itemLabel = "row";
    fields[`${node.path}.*.id`] = { hidden: true };
  }
  return fields;
}

/** A saved record. Its computed values are stale, and its hidden fields have values. */
export function sampleOf(node, word) {
  if (node.blank) return undefined;
  const wordHere = (ending) => word(ending ? undefined : node, ending);
  return KINDS[node.kind].sample(wordHere, (child) => sampleOf(child, word), node);
}

/** The form in a few lines, for when a run fails. */
export const outlineOf = (root) =>
  allNodes(root)
    .map(({ path, wrapper, branch, meta, refine }) =>
      [path || "form", wrapper, branch, ...Object.keys(meta), refine && "refine"].filter(Boolean).join(" "),
    )
    .join("\n");
