import { useState, type ComponentType } from "react";
import { BaseBinding, markText } from "../headless/base-binding.js";
import { useBaseKit, type BaseKit } from "../headless/base-kit.js";
import type { FormPort } from "../state/form-port.js";
import { useLayoutEffect } from "../ui/react-version.js";
import type { Field } from "../values/tree/field.js";
import { Place, type NativeHost } from "./native-host.js";

/** What features draw for a field whose metadata asks for it. */
export interface NativeViews {
  Checklist?: ComponentType<{ field: Field }>;
  Groups?: ComponentType<{ field: Field }>;
  Masked?: ComponentType<NativeBound>;
  Uploads?: ComponentType<NativeBound>;
}

/** What every field of a form renders with in React Native. */
export interface NativeKit extends BaseKit {
  store: FormPort<NativeHost>;
  views: NativeViews;
}

export const useNativeKit = useBaseKit as (user?: string) => NativeKit;

/** A binding with the place of its field on screen, and what a screen reader says of it. */
export class NativeBinding extends BaseBinding<NativeKit> {
  readonly place: Place;

  constructor(field: Field, kit: NativeKit, place: Place) {
    super(field, kit);
    this.place = place;
  }

  /** The label with its marker. A screen reader need not say "star". */
  get spokenLabel(): string {
    return `${this.label} ${this.marker === "optional" ? markText(this.marker, this.kit) : ""}`.trim();
  }

  /** React Native cannot point a control at its errors and help text, so it carries their words. */
  spokenHint(...more: (string | undefined)[]): string | undefined {
    const { helpText = "" } = this.field.node.meta;
    const parts = [...this.errors, this.kit.language.translate(helpText), ...more].filter(Boolean);
    return parts.map((part) => part!.replace(/\.$/, "")).join(". ") || undefined;
  }
}

export interface NativeBound {
  binding: NativeBinding;
}

/** Binds a field, and lets the host find it while it is mounted. */
export function useNativeBinding(field: Field, kit: NativeKit): NativeBinding {
  const { host } = kit.store;
  const [place] = useState(() => new Place());
  useLayoutEffect(() => host.add(field, place), [host, field, place]);
  return new NativeBinding(field, kit, place);
}
