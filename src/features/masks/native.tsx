import type { ReactNode } from "react";
import { anyText, feature } from "../../feature-api/core.js";
import { keyboardOf, TextBox, type NativeBound } from "../../feature-api/native.js";
import { checkMask, keyboardFor, typeMasked } from "./masked-field.js";
import { fitted } from "./masking.js";

function Masked({ binding }: NativeBound): ReactNode {
  const { field } = binding;
  const pattern = field.node.meta.mask!;
  const onChangeText = (text: string): void => {
    const masked = fitted(text, pattern);
    // A key that does not fit is refused. Text that comes at once, or is being mended, is never cut.
    const isKey = !field.unreadable && text.length === (field.text ?? anyText(field.value)).length + 1;
    if (masked !== undefined || !isKey) typeMasked(binding, text, masked);
  };
  return (
    <TextBox
      binding={binding}
      own={{ inputMode: keyboardFor(pattern, keyboardOf(field).inputMode), autoCorrect: false, onChangeText }}
    />
  );
}

export const masks = feature({ name: "masks", views: { Masked }, check: checkMask });
