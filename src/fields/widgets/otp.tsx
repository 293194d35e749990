"use client";

import { useState, type ClipboardEvent, type ReactNode } from "react";
import { codeShape } from "../../headless/code-shape.js";
import { widget } from "../../headless/widget-table.js";
import type { StringNode } from "../../schema/nodes.js";
import { codeIn } from "../../values/text/text.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { onDemand, useFocusKept } from "../on-demand.js";
import { textProps } from "./text-props.js";

const useBoxes = /* @__PURE__ */ onDemand(() => import("./otp-boxes.js"));

/** A code, one character to a box. It is one input underneath, so pasting and autofill work. */
function OtpWidget({ binding }: Bound): ReactNode {
  const { field, kit } = binding;
  const node = field.node as StringNode;
  const [composing, setComposing] = useState(false);
  const Boxes = useBoxes()?.Boxes;
  useFocusKept(kit.store.host, Boxes);
  const { length, isNumeric } = codeShape(node);
  const props = binding.withInputProps({
    autoComplete: "one-time-code",
    inputMode: isNumeric ? ("numeric" as const) : ("text" as const),
    spellCheck: false,
    dir: "ltr",
    ...textProps(binding),
    // A whole code takes the place of what was there.
    onPasteCapture({ clipboardData, currentTarget }: ClipboardEvent<HTMLInputElement>) {
      if (codeIn(clipboardData.getData("text/plain"), node).length >= length) currentTarget.select();
    },
    // An input method starts again if its text is changed, so that waits until it is done.
    onCompositionStart: () => setComposing(true),
    onCompositionEnd: () => setComposing(false),
  });
  return stacked(
    binding,
    Boxes ? (
      <Boxes
        {...props}
        code={composing ? props.value : codeIn(props.value, node)}
        length={length}
        onText={(text) => binding.type(composing ? text : codeIn(text, node))}
      />
    ) : (
      <kit.ui.Input {...props} className="sf:max-w-60" />
    ),
  );
}

/** The `otp` widget. */
export const otpWidget = /* @__PURE__ */ widget(["otp"], OtpWidget);
