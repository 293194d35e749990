import type { ChangeEvent, ReactNode } from "react";
import { toggleOf } from "../../headless/toggles.js";
import { Binding, type Bound, type ControlProps } from "../binding.js";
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

/** The props of a checkbox or a switch. */
export function checkboxProps(binding: Binding): ControlProps & ReturnType<typeof toggleHandlers> & { value: string } {
  const { isOn, set, yes } = toggleOf(binding);
  return { ...binding.control(), ...toggleHandlers(isOn, set), value: String(yes) };
}

export function CheckboxWidget({ binding }: Bound): ReactNode {
  const { ui } = binding.kit;
  const Toggle = binding.field.node.widget === "switch" ? ui.Switch : ui.Checkbox;
  const props = { ...checkboxProps(binding), "aria-readonly": binding.readOnly || undefined };
  return beside(binding, <Toggle {...binding.withInputProps(props)} />);
}
