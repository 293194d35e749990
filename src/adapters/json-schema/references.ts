import type { Plain } from "../../values/objects.js";
import { follow, keysOf } from "./pointer.js";

const HOME = "https://schema.invalid/";

/** Finds what each `$ref` points to, in the document and in the others that the app gave. Nothing is fetched. */
export class References {
  readonly document: unknown;
  private readonly named = new Map<string, unknown>();
  private readonly bases = new Map<unknown, string>();

  constructor(document: unknown, others: Readonly<Record<string, unknown>>) {
    this.document = document;
    const queue = [
      [HOME, document] as const,
      ...Object.entries(others).map(([uri, other]) => [new URL(uri, HOME).href, other] as const),
    ];
    for (const [uri, each] of queue) this.named.set(uri.replace(/#$/, ""), each);
    for (const [above, part] of queue) {
      if (typeof part !== "object" || !part || this.bases.has(part)) continue;
      const { $id, id = $id, $anchor, $dynamicAnchor, type, properties } = part as Plain;
      // An example may have an `id` too.
      const own =
        $id ?? ((type ?? properties ?? /[#/]|\.json$/.test(typeof id === "string" ? id : "")) ? id : undefined);
      const uri =
        typeof own === "string" && URL.canParse(own, above) ? new URL(own, above).href.replace(/#$/, "") : undefined;
      const base = (uri ?? above).replace(/#.*/, "");
      this.bases.set(part, base);
      for (const name of [
        uri,
        ...[$anchor, $dynamicAnchor].map((anchor) => typeof anchor === "string" && `${base}#${anchor}`),
      ])
        if (name && !this.named.has(name)) this.named.set(name, part);
      for (const inner of Object.values(part)) queue.push([base, inner]);
    }
  }

  /** Has the references in a schema that was made here resolve as those of `source` do. */
  beside(source: Plain, made: Plain): Plain {
    this.bases.set(made, this.bases.get(source) ?? HOME);
    return made;
  }

  target(from: Plain, reference: string, at: string): unknown {
    const [path = "", fragment = ""] = reference.split("#");
    const base = this.bases.get(from) ?? HOME;
    const home = !path ? base : URL.canParse(path, base) ? new URL(path, base).href : path;
    const document = this.named.get(home) ?? this.named.get(HOME + path);
    if (document === undefined)
      throw new Error(
        `schemaform: ${at} refers to "${reference}", and nothing is fetched. Pass that schema in \`schemas\`, under "${path}".`,
      );
    const found = /^(\/|$)/.test(fragment) ? follow(document, keysOf(fragment)) : this.named.get(`${home}#${fragment}`);
    if (found === undefined)
      throw new Error(`schemaform: ${at} refers to "${reference}", which is not in the schema. Correct the $ref.`);
    return found;
  }
}
