"use client";

import { useState, type ReactNode } from "react";
import { textAttributes } from "../../headless/text-attributes.js";
import { isPassword } from "../../schema/guesses.js";
import { Icon } from "../../ui/icon.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { ICON_BUTTON } from "../icon-button.js";
import { asTextArea, pasteHandler } from "./several-lines.js";
import { textProps } from "./text-props.js";

export function PasswordWidget({ binding }: Bound): ReactNode {
  const { field, kit, id, label } = binding;
  const { ui, language } = kit;
  const [shown, setShown] = useState(false);
  const props = textProps(binding);
  const area = !isPassword(field.node) && asTextArea(binding);
  if (area) return area;
  // A spelling checker may send what it sees to a server.
  const own = {
    type: shown ? "text" : "password",
    ...textAttributes(field),
    onPaste: pasteHandler(binding),
    spellCheck: false,
    autoCapitalize: "none",
    className: "sf:pe-10!",
  };
  return stacked(
    binding,
    <div className="sf:relative sf:flex sf:items-center">
      <ui.Input {...binding.withInputProps({ ...own, ...props })} />
      <span className="sf:absolute sf:end-0.5 sf:flex">
        <ui.Button {...ICON_BUTTON} aria-controls={id} disabled={binding.disabled} onClick={() => setShown(!shown)}>
          <Icon name={shown ? "eyeShut" : "eye"} />
          <span className="sf:sr-only">{shown ? language.messages.hide(label) : language.messages.show(label)}</span>
        </ui.Button>
      </span>
    </div>,
  );
}
