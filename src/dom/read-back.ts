import { useEffect, useState } from "react";
import { anyText } from "../values/text/text.js";

/*
 * A control can change with no event that React hears: before hydration, by a password manager, or when the browser
 * restores a page. What is on screen is what counts, so each such change is made again where React will hear it.
 */

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** What a control was last given. A member is absent where the control is left to itself. */
interface Given {
  value?: unknown;
  checked?: boolean;
}

/** React keeps these out of the DOM, on the element. */
export const propsOf = <Props>(element: Element): Partial<Props> =>
  (Object.entries(element).find(([key]) => key.startsWith("__reactProps"))?.[1] ?? {}) as Partial<Props>;

function inMarkup(control: Control): Given {
  if (!("options" in control))
    return { value: control.defaultValue, checked: "checked" in control && control.defaultChecked };
  const options = [...control.options];
  return { value: (options.find((option) => option.defaultSelected) ?? options[0])?.value };
}

function replayOf(control: Control, given: Given): (() => void) | undefined {
  const fire = (type: string): void => void control.dispatchEvent(new Event(type, { bubbles: true }));
  const { type, value } = control;
  const expected = anyText(given.value);
  if (control.disabled || type === "hidden") return undefined;
  if ("checked" in control && /^(checkbox|radio)$/.test(type)) {
    const { checked } = control;
    if ((given.checked ?? checked) === checked || (type === "radio" && !checked)) return undefined;
    return () => {
      control.checked = !checked;
      control.click();
    };
  }
  // Ours is emptied as soon as it has been read.
  if (type === "file") return value && control.closest("[data-slot=drop-zone]") ? () => fire("change") : undefined;
  if ((given.value ?? null) === null || value === expected) return undefined;
  if ("options" in control) {
    if (control.multiple || ![...control.options].some((option) => option.value === expected)) return undefined;
    return () => {
      control.value = value;
      fire("change");
    };
  }
  // A control tidies what it is given, and a fresh copy shows how.
  if (value === Object.assign(control.cloneNode(true) as typeof control, { value: expected }).value) return undefined;
  return () => {
    // React ignores an input event unless the value differs from the last one that was set through the element.
    control.value = expected;
    Reflect.set(Object.getPrototypeOf(control) as object, "value", value, control);
    fire("input");
  };
}

const replaysIn = (within: Element | null | undefined, givenTo: (control: Control) => Given): (() => void)[] =>
  [...(within?.querySelectorAll<Control>("input, textarea, select") ?? [])].flatMap(
    (control) => replayOf(control, givenTo(control)) ?? [],
  );

/** Takes in what the controls show, and says whether any showed something new. */
export function readBack(within: Element | null | undefined): boolean {
  const replays = replaysIn(within, propsOf<Given>);
  for (const replay of replays) replay();
  return replays.length > 0;
}

/** Keeps what was typed or autofilled before hydration. It has to be read before React touches the controls. */
export function useEarlyInput(idInForm: string): void {
  const [replays] = useState(() =>
    typeof document === "undefined" ? [] : replaysIn(document.getElementById(idInForm)?.closest("form"), inMarkup),
  );
  useEffect(() => {
    for (const replay of replays.splice(0)) replay();
  }, [replays]);
}
