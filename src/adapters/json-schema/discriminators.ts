import { getOrMake, isPlain, type Plain } from "../../values/objects.js";
import { partsOf, type Rules, type Subschema } from "./keywords.js";
import type { References } from "./references.js";

const listOf = (value: unknown): Plain[] => (Array.isArray(value) ? value.filter(isPlain) : []);

/**
 * A parent with a discriminator has two meanings. To a subtype that extends it, it is the properties that they share.
 * To anything else, it is the choice of its subtypes.
 */
export class Parents {
  /** The members of an `allOf` that add to each other. */
  readonly extending = new Set<unknown>();
  private readonly references: References;
  private readonly meanings = new Map<Plain, { shared: Plain; choice: Plain }>();

  constructor(references: References) {
    this.references = references;
  }

  /** What `target` means where `from` refers to it. */
  meaning(target: unknown, from: unknown, at: string): unknown {
    if (!isPlain(target) || !isPlain(target.discriminator)) return target;
    const { shared, choice } = getOrMake(this.meanings, target, () => this.split(target, at));
    return this.extending.has(from) ? shared : choice;
  }

  private split(parent: Plain, at: string): { shared: Plain; choice: Plain } {
    const { references, extending } = this;
    const { oneOf, anyOf, ...shared } = parent;
    const { mapping } = parent.discriminator as Plain;
    const mapped = [...new Set(Object.values(isPlain(mapping) ? mapping : {}))]
      .map(String)
      .map((name) => references.beside(parent, { $ref: /[#/]/.test(name) ? name : `#/components/schemas/${name}` }));
    const subtypes = (oneOf ?? anyOf) ? listOf(oneOf ?? anyOf) : mapped;
    const extendsParent = (part: Plain, depth = 0): boolean => {
      const target = typeof part.$ref === "string" ? references.target(part, part.$ref, at) : undefined;
      if (target === parent) extending.add(part);
      const inner = [...listOf([target]), ...listOf(part.allOf)];
      return target === parent || (depth < 8 && inner.some((each) => extendsParent(each, depth + 1)));
    };
    if (!subtypes.length || !subtypes.map((each) => extendsParent(each)).every(Boolean))
      return { shared: parent, choice: parent };
    const { title, description, discriminator } = parent;
    const choice = { title, description, discriminator, oneOf: subtypes };
    return { shared: references.beside(parent, shared), choice: references.beside(parent, choice) };
  }
}

const discriminatorOf = (branch: Subschema): unknown =>
  partsOf(branch).find((part) => part.discriminator)?.discriminator;

/** OpenAPI names each branch's tag outside the branch: on the union, or on the parent of them all. Returns what it used. */
export function tagBranches(rules: Rules): unknown {
  const keyword = rules.oneOf ? "oneOf" : "anyOf";
  const named = rules[keyword]?.filter(
    (branch): branch is Rules => typeof branch === "object" && branch.ref !== undefined,
  );
  if (!named) return undefined;
  const inherited = new Set(named.map(discriminatorOf));
  const discriminator =
    rules.discriminator ?? (inherited.size === 1 && named.length > 1 ? [...inherited][0] : undefined);
  if (!isPlain(discriminator)) return undefined;
  const tag = String(discriminator.propertyName);
  const mapping = Object.entries(isPlain(discriminator.mapping) ? discriminator.mapping : {});
  rules[keyword] = rules[keyword]!.map((branch) => {
    const { ref } = named.find((each) => each === branch) ?? {};
    if (!ref) return branch;
    const name = ref.split("/").at(-1);
    const mapped = mapping.flatMap(([value, target]) => (target === ref || target === name ? value : []));
    const values = mapped.length ? mapped : [name];
    const listed = partsOf(branch)
      .flatMap(({ properties }) => partsOf(properties?.[tag] ?? true))
      .find((part) => part.enum)?.enum;
    // A branch that lists its own tags keeps them.
    if (listed && (listed.length === 1 || !values.every((value) => listed.includes(value)))) return branch;
    return { at: rules.at, allOf: [branch], properties: { [tag]: { at: rules.at, enum: values } } };
  });
  return discriminator;
}
