import type { core } from "zod";

/** The playground redraws on each edit, so a form with more fields than this would freeze the page. */
export const MAX_DRAWN = 2000;

/** Counts the fields of the empty form, where a list, a union or an optional section is one. */
export function tooLargeToDraw(schema: core.$ZodType): boolean {
  const pending = [schema];
  let fields = 0;
  while (pending.length && fields <= MAX_DRAWN) {
    const { def } = (pending.pop() as core.$ZodTypes)._zod;
    if (def.type === "default" || def.type === "readonly") pending.push(def.innerType);
    const children = def.type === "object" ? Object.values(def.shape) : def.type === "tuple" ? def.items : [];
    fields += children.length;
    for (const child of children) pending.push(child);
  }
  return fields > MAX_DRAWN;
}
