import type { $ZodType } from "zod/v4/core";
import { defOf } from "./internals.js";
import type { FieldNode, UnionNode } from "./nodes.js";
import { valuesAt } from "./unions.js";
import { unwrap } from "./unwrap.js";

/** For each option of a union, however deep: the tags that Zod looks at before it tries that option. */
type Guards = Map<$ZodType, [key: string, values: unknown[]][]>;

const known = new WeakMap<$ZodType, Guards>();

function guardsOf(
  schema: $ZodType,
  path: readonly string[],
  above: [string, unknown[]][] = [],
  guards: Guards = new Map(),
): Guards {
  const { core, options } = unwrap(schema, path);
  const def = defOf(core);
  for (const option of options.filter((each) => !guards.has(each))) {
    const key = "discriminator" in def ? (def.discriminator as string) : undefined;
    const values = key === undefined ? undefined : valuesAt(option, key, { path });
    guards.set(option, values ? [...above, [key!, values]] : above);
    guardsOf(option, path, guards.get(option), guards);
  }
  return guards;
}

/** The branches that Zod runs on a value. A form lists nested unions as one, but Zod still goes by each one's tag. */
export function branchesTried({ schema, path, branches }: UnionNode, tagOf: (key: string) => unknown): FieldNode[] {
  if (!known.has(schema)) known.set(schema, guardsOf(schema, path));
  const guards = known.get(schema)!;
  const nodes = new Map(branches.map(({ node }) => [node.schema, node]));
  return [...nodes.values()].filter(
    (node) => guards.get(node.schema)?.every(([key, values]) => values.includes(tagOf(key))) ?? true,
  );
}
