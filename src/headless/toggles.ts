import { booleanInput, booleanMeaning } from "../values/tree/blank.js";
import type { BaseBinding } from "./base-binding.js";
import type { Choice } from "./choices.js";

/** How a checkbox or a switch reads and sets its field. On a single literal, such as `"on"`, it gives that value or none. */
export function toggleOf(binding: BaseBinding): { isOn(): boolean; set(on: boolean): void; yes: unknown } {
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
  return { isOn, set, yes };
}

interface Ticks {
  /** Where each value is listed. */
  places: Map<unknown, number>;
  isOn(value: unknown): boolean;
  set(value: unknown, on: boolean): void;
}

/** How a group of checkboxes reads and sets its list. */
export function ticksOf(binding: BaseBinding, choices: readonly Choice[]): Ticks {
  const { field } = binding;
  const places = new Map<unknown, number>(choices.map(({ value }, index) => [value, index]));
  const values = (): unknown[] => field.children.map((row) => row.value);

  // A new tick goes before the first one that is listed after it, so the result does not depend on the order of clicks.
  const set = (value: unknown, on: boolean): void => {
    const others = values().filter((other) => other !== value);
    const next = others.findIndex((other) => places.get(other)! > places.get(value)!);
    binding.set(on ? others.toSpliced(next < 0 ? others.length : next, 0, value) : others);
  };
  return { places, isOn: (value) => values().includes(value), set };
}
