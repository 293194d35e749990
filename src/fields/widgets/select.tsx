import type { ChangeEvent, ReactNode } from "react";
import { byGroup } from "../../headless/by-group.js";
import { blankLabel, type Choice } from "../../headless/choices.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { useChoices } from "./use-choices.js";

export function SelectWidget({ binding }: Bound): ReactNode {
  const { field, kit, readOnly } = binding;
  const { ui } = kit;
  const { choices, picked, note } = useChoices(binding);
  const [chosen] = picked;

  // A select has no read-only state, so the other options are disabled instead.
  const option = (choice: Choice): ReactNode => (
    <option key={choice.text} value={choice.text} disabled={choice !== chosen && (readOnly || choice.disabled)}>
      {choice.label}
    </option>
  );
  const props = binding.withInputProps({
    ...binding.control(note ? "options" : false),
    value: chosen?.text ?? "",
    autoComplete: field.node.meta.autoComplete,
    "aria-readonly": readOnly || undefined,
    "data-blank": chosen ? undefined : "",
    onChange: (event: ChangeEvent<HTMLSelectElement>) =>
      binding.set(choices.find(({ text }) => text === event.target.value)?.value),
  });
  return stacked(
    binding,
    <>
      <ui.NativeSelect {...props}>
        <option value="" disabled={readOnly && chosen !== undefined}>
          {blankLabel(binding, choices)}
        </option>
        {byGroup(choices).map(([group, members]) =>
          group === undefined ? (
            members.map(option)
          ) : (
            <optgroup key={group} label={group}>
              {members.map(option)}
            </optgroup>
          ),
        )}
      </ui.NativeSelect>
      {note}
    </>,
  );
}
