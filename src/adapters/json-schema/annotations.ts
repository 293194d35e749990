import type { Plain } from "../../values/objects.js";
import { anyText } from "../../values/text/text.js";
import { issuesOf } from "./check.js";
import { META, type Subschema } from "./keywords.js";
import { Merged } from "./merge.js";

const WIDGETS: Record<string, string> = { password: "password", textarea: "textarea", color: "color" };

/** A section's default may leave required fields for the user to fill in. */
export const isUsableDefault = ({ schemas }: Merged, value: unknown): boolean =>
  issuesOf({ at: "", allOf: [...schemas] }, value).every(
    ({ input, path = [] }) => input === undefined && path.length > 0,
  );

export function titlesOf(schema: Subschema): Plain {
  const merged = new Merged([schema]);
  return { title: merged.first("title"), description: merged.first("description") };
}

/** The title that a property has only from the model that it refers to. */
export function modelTitleOf(schemas: readonly Subschema[]): { title: string; isTypeName: boolean } | undefined {
  const { parts } = new Merged(schemas);
  const titled = parts.findIndex(({ title }) => title !== undefined);
  const ref = parts.slice(0, Math.max(titled, 0)).findLast((part) => part.ref)?.ref;
  const title = parts[titled]?.title as string;
  return ref ? { title, isTypeName: ref.endsWith(`/${title}`) && /^\w+[a-z][A-Z]\w*$/.test(title) } : undefined;
}

/** The metadata of a value. `possible` is what a condition may come to say of it. */
export function metadataOf(merged: Merged, possible: Merged): Plain {
  // One input edits every branch of a union of scalars, so what a branch says holds for it.
  const branches = merged.unions.flat().map((branch) => new Merged([branch]));
  const sources = [merged, ...branches.filter(({ types }) => !types?.includes("object") && !types?.includes("array"))];
  const said = <Value>(keyword: string, from = sources): Value[] => from.flatMap((each) => each.all<Value>(keyword));
  const meta = Object.fromEntries([...META, "title", "description"].map((name) => [name, merged.first(name)]));
  const isText = sources.some(({ types, values }) => types?.includes("string") && !values);
  const isTyped = !merged.values && /^(string|number|integer)$/.test(String(merged.types));
  const [look = ""] = said<string>("look");
  const example = said("example").find((value) => typeof value === "string" || Number.isInteger(value));
  const isSecret =
    said("writeOnly", [...sources, possible]).includes(true) || said("look", [possible]).includes("password");
  return {
    ...meta,
    placeholder:
      meta.placeholder ??
      (isTyped && example !== undefined && !isSecret && look !== "password"
        ? anyText(example)
        : merged.first("format") === "time"
          ? "09:30:00Z"
          : undefined),
    widget: meta.widget ?? (isText && Object.hasOwn(WIDGETS, look) ? WIDGETS[look] : undefined),
    readOnly: merged.all("readOnly").includes(true) || undefined,
    sensitive: meta.sensitive ?? (isSecret || undefined),
    "~initial": said("default", [merged, ...branches]).find((value) => isUsableDefault(merged, value)),
  };
}
