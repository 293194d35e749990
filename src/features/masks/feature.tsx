"use client";

import { useEffect, type ComponentProps, type FormEvent, type ReactNode } from "react";
import { pathText, type Field, type FieldNode } from "../../feature-api/core.js";
import { Binding, feature, onDemand, useKit } from "../../feature-api/web.js";

const useMasking = /* @__PURE__ */ onDemand(() => import("./masking.js"));

/** A plain input until its code has come. Text that does not fit is not masked either, so that it can be mended. */
function Masked({ field, props }: { field: Field; props: ComponentProps<"input"> }): ReactNode {
  const kit = useKit();
  const binding = new Binding(field, kit);
  const code = useMasking();
  const pattern = field.node.meta.mask!;
  const isOn = code && !binding.locked && code.fitted(String(props.value), pattern) === props.value;

  const take = (text: string): void => {
    const masked = code ? code.fitted(text, pattern) : text;
    if (masked === undefined) binding.edit((edit) => edit.markUnreadable(field, "text", text));
    else binding.type(masked);
  };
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
  const inputMode = /[a*]/.test(pattern) ? props.inputMode : (props.inputMode ?? "numeric");
  return (
    <kit.ui.Input
      {...binding.withInputProps({ ...props, inputMode, onInput, onChange: onInput, "data-typed": undefined })}
    />
  );
}

function checkMask({ kind, widget, meta, path }: FieldNode): void {
  if (meta.mask && (kind !== "string" || widget === "textarea"))
    throw new Error(
      `schemaform: the \`mask\` of ${pathText(path)} needs a string in a one-line input. For a number, use \`format\`.`,
    );
}

/** Enables `mask`. */
export const masks = /* @__PURE__ */ feature({ name: "masks", views: { Masked }, check: checkMask });
