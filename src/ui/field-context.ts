"use client";

import { createContext, useContext, type AriaAttributes } from "react";
import { useLayoutEffect } from "./react-version.js";

export type FieldPart = "description" | "error";

export interface FieldWiring {
  id: string;
  parts: readonly FieldPart[];
  register(part: FieldPart): () => void;
}

export const FieldContext = createContext<FieldWiring | undefined>(undefined);

/** Gives a control the id, description and invalid state of the `Field` around it. Its own props win. */
export function useFieldControl<Props extends AriaAttributes & { id?: string }>(props: Props): Props {
  const field = useContext(FieldContext);
  if (!field) return props;
  const { id, parts } = field;
  return {
    id,
    "aria-describedby": parts.map((part) => `${id}-${part}`).join(" ") || undefined,
    "aria-invalid": parts.includes("error") || undefined,
    ...props,
  };
}

/** Tells the `Field` that it has a description or an error, and returns the id for it. */
export function useFieldPart(part: FieldPart, shown: boolean): string | undefined {
  const field = useContext(FieldContext);
  const register = field?.register;
  useLayoutEffect(() => (shown ? register?.(part) : undefined), [register, part, shown]);
  return field && `${field.id}-${part}`;
}
