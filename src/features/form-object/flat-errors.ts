import { set, type FieldError, type FieldErrors } from "react-hook-form";
import { isPlain } from "../../feature-api/core.js";

export type FlatErrors = Record<string, FieldError>;

export function nest(flat: FlatErrors): FieldErrors {
  const errors = {};
  for (const name in flat) set(errors, name, flat[name]);
  return errors;
}

/** A key named `message` or `type` holds an object, which is what tells it from an error's own. */
export function flatten(errors: object, name = "", flat: FlatErrors = {}): FlatErrors {
  const own = errors as Partial<FieldError>;
  const isError = typeof own.message === "string" || typeof own.type === "string";
  if (isError) flat[name] = own as FieldError;
  for (const [key, inner] of Object.entries(errors)) {
    const detail = isError && (key === "ref" || key === "types");
    if (!detail && (isPlain(inner) || Array.isArray(inner)))
      flatten(inner as object, name ? `${name}.${key}` : key, flat);
  }
  return flat;
}
