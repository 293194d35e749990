"use client";

import type { ClipboardEvent, ReactNode } from "react";
import type { StringNode } from "../../schema/nodes.js";
import { passesBuiltIns } from "../../schema/run-steps.js";
import { codeIn } from "../../values/text/text.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { onDemand, useFocusKept } from "../on-demand.js";
import { widget } from "./table.js";
import { textProps, withPasted } from "./text-props.js";

const useBoxes = /* @__PURE__ */ onDemand(() => import("./otp-boxes.js"));

/** The lengths to try on a schema that states none, the likeliest first. */
const LENGTHS = [6, 4, 8, 5, 7, 9, 10];

/** A code, one character to a box. It is one input underneath, so pasting and autofill work. */
function OtpWidget({ binding }: Bound): ReactNode {
  const { field, kit } = binding;
  const { schema, maxLength } = field.node as StringNode;
  const Boxes = useBoxes()?.Boxes;
  useFocusKept(kit.store.host, Boxes);
  const takes = (character: string, length: number): boolean => passesBuiltIns(schema, character.repeat(length));
  const length = maxLength ?? LENGTHS.find((each) => takes("1", each) || takes("A", each)) ?? 6;
  // Digits alone, unless the schema's pattern lets letters in.
  const letters = (field.node as StringNode).patterned && (takes("A", length) || takes("a", length));
  const props = binding.withInputProps({
    autoComplete: "one-time-code",
    inputMode: letters ? ("text" as const) : ("numeric" as const),
    spellCheck: false,
    dir: "ltr",
    ...textProps(binding),
    // The boxes would cut a code that is too long, which must be seen and refused.
    onPasteCapture(event: ClipboardEvent<HTMLInputElement>) {
      event.preventDefault();
      event.stopPropagation();
      const pasted = codeIn(event.clipboardData.getData("text/plain"));
      binding.type(pasted.length >= length ? pasted : withPasted(event.currentTarget, pasted));
    },
  });
  return stacked(
    binding,
    Boxes ? (
      <Boxes {...props} code={codeIn(props.value)} length={length} onText={(text) => binding.type(codeIn(text))} />
    ) : (
      <kit.ui.Input {...props} className="sf:max-w-60" />
    ),
  );
}

/** The `otp` widget. */
export const otpWidget = /* @__PURE__ */ widget(["otp"], OtpWidget);
