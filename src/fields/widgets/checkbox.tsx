import type { ChangeEvent, ReactNode } from "react";
import { booleanInput, booleanMeaning } from "../../values/tree/blank.js";
import type { Bound } from "../binding.js";
import { Binding, type ControlProps } from "../binding.js";
import { beside } from "../frames.js";

/** shadcn's checkbox reports through `onCheckedChange` and a native one through `onChange`. Ours calls both. */
export function toggleHandlers(
  isOn: () => boolean,
  set: (on: boolean) => void,
): {
  checked: boolean;
  onChange(event: ChangeEvent<HTMLInputElement>): void;
  onCheckedChange(on: boolean): void;
} {
  const change = (on: boolean): void => void (on !== isOn() && set(on));
  return { checked: isOn(), onChange: (event) => change(event.target.checked), onCheckedChange: change };
}

/** The props of a checkbox or a switch. On a single literal, such as `"on"`, it gives that value or none. */
export function checkboxProps(binding: Binding): ControlProps & ReturnType<typeof toggleHandlers> & { value: string } {
  const { field } = binding;
  const { node } = field;
  const yes =
    node.kind === "boolean" ? booleanInput(node, true) : node.kind === "choice" ? node.choices[0]?.value : true;
  const no = node.kind === "boolean" ? booleanInput(node, false) : node.kind === "choice" ? undefined : false;
  const isOn = (): boolean =>
    node.kind === "boolean" ? booleanMeaning(node, field.value) === true : field.value === yes;

  // An optional consent cannot be refused, only left out.
  const set = (on: boolean): void =>
    binding.set(on ? yes : node.kind === "boolean" && node.consent && binding.marker !== "required" ? undefined : no);
  return { ...binding.control(), ...toggleHandlers(isOn, set), value: String(yes) };
}

export function CheckboxWidget({ binding }: Bound): ReactNode {
  const { ui } = binding.kit;
  const Toggle = binding.field.node.widget === "switch" ? ui.Switch : ui.Checkbox;
  const props = { ...checkboxProps(binding), "aria-readonly": binding.readOnly || undefined };
  return beside(binding, <Toggle {...binding.withInputProps(props)} />);
}
