"use client";

import { useState, type ReactNode } from "react";
import { keyWords } from "../../schema/default-widget.js";
import { Icon } from "../../ui/icon.js";
import type { Field } from "../../values/field.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { ICON_BUTTON } from "../icon-button.js";
import { textProps } from "./text.js";

/** A password that is asked for twice, or called new, is one that a password manager should offer to make. */
function purposeOf({ node, parent }: Field): string {
  const words = keyWords(node);
  if (/\b(current|old)\b/.test(words)) return "current-password";
  const others = parent?.children.some((sibling) => sibling.node !== node && sibling.node.widget === "password");
  return others || /\b(new|confirm|confirmation|repeat)\b/.test(words) ? "new-password" : "current-password";
}

export function PasswordWidget({ binding }: Bound): ReactNode {
  const { field, kit, id, label } = binding;
  const { ui, language } = kit;
  const [shown, setShown] = useState(false);
  // A spelling checker may send what it sees to a server.
  const own = {
    type: shown ? "text" : "password",
    autoComplete: purposeOf(field),
    spellCheck: false,
    autoCapitalize: "none",
    className: "sf:pe-10!",
  };
  return stacked(
    binding,
    <div className="sf:relative sf:flex sf:items-center">
      <ui.Input {...binding.withInputProps({ ...own, ...textProps(binding) })} />
      <span className="sf:absolute sf:end-0.5 sf:flex">
        <ui.Button {...ICON_BUTTON} aria-controls={id} disabled={binding.disabled} onClick={() => setShown(!shown)}>
          <Icon name={shown ? "eyeShut" : "eye"} />
          <span className="sf:sr-only">{shown ? language.messages.hide(label) : language.messages.show(label)}</span>
        </ui.Button>
      </span>
    </div>,
  );
}
