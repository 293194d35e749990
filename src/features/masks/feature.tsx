"use client";

import { useEffect, type ComponentProps, type FormEvent, type ReactNode } from "react";
import type { Field } from "../../feature-api/core.js";
import { Binding, onDemand, useKit, webFeature } from "../../feature-api/web.js";
import { checkMask, keyboardFor, typeMasked } from "./masked-field.js";

const useMasking = /* @__PURE__ */ onDemand(() => import("./masking.js"));

/** A plain input until its code has come. Text that does not fit is not masked either, so that it can be mended. */
function Masked({ field, props }: { field: Field; props: ComponentProps<"input"> }): ReactNode {
  const kit = useKit();
  const binding = new Binding(field, kit);
  const code = useMasking();
  const pattern = field.node.meta.mask!;
  const isOn = code && !binding.locked && code.fitted(String(props.value), pattern) === props.value;

  const take = (text: string): void => typeMasked(binding, text, code ? code.fitted(text, pattern) : text);
  useEffect(() => {
    if (isOn) return code.applyMask(kit.store.host.byId(binding.id) as HTMLInputElement, pattern, take);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new mask would forget its undo history, and `take` reads nothing else
  }, [isOn, code, pattern, field, kit]);

  useEffect(() => {
    if (code && field.text && !field.unreadable && !isOn && !binding.locked) take(field.text);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only for what was typed before the code came
  }, [code]);

  // The mask sets the value itself, which React does not count as a change.
  const onInput = ({ currentTarget: { value }, nativeEvent }: FormEvent<HTMLInputElement>): void =>
    (nativeEvent as InputEvent).isComposing ? binding.type(value) : take(value);
  const inputMode = keyboardFor(pattern, props.inputMode);
  return (
    <kit.ui.Input
      {...binding.withInputProps({ ...props, inputMode, onInput, onChange: onInput, "data-typed": undefined })}
    />
  );
}

/** Enables `mask`. */
export const masks = /* @__PURE__ */ webFeature({ name: "masks", views: { Masked }, check: checkMask });
