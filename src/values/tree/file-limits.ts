import type { FieldNode } from "../../schema/nodes.js";
import { pickedNode } from "./options.js";

export interface FileLimits {
  /** MIME types, which may end in `/*`, and extensions that start with a dot. */
  accept: readonly string[];
  maxSize: number | undefined;
}

export const uploadOf = (node: FieldNode): FieldNode["meta"]["upload"] =>
  node.meta.upload ?? pickedNode(node).meta.upload;

/** What a picked file must be. A field that uploads holds something else than a file, so its limits can come with `upload`. */
export function fileLimitsOf(node: FieldNode): FileLimits {
  const picked = pickedNode(node);
  const file = (picked.kind === "mixed" ? picked.members : [picked]).find((member) => member.kind === "file");
  const upload = uploadOf(node);
  const given = node.meta.inputProps?.accept;
  const accept = typeof given === "string" ? given.split(",").map((type) => type.trim()) : undefined;
  return { accept: accept ?? upload?.accept ?? file?.accept ?? [], maxSize: upload?.maxSize ?? file?.maxSize };
}

export function isAccepted({ name, type }: File, accept: readonly string[]): boolean {
  const fits = (pattern: string): boolean =>
    pattern.startsWith(".")
      ? name.toLowerCase().endsWith(pattern)
      : pattern.endsWith("/*")
        ? type.startsWith(pattern.slice(0, -1))
        : type === pattern;
  return !accept.length || accept.some((pattern) => fits(pattern.toLowerCase()));
}
