import { useEffect, useState } from "react";

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** What a person did to a server-rendered control, as a function that does it again where React will hear. */
function replayOf(control: Control): (() => void) | undefined {
  const fire = (type: string): void => void control.dispatchEvent(new Event(type, { bubbles: true }));
  if (control instanceof HTMLSelectElement) {
    const { value, selectedIndex, options } = control;
    if (
      selectedIndex ===
      Math.max(
        [...options].findIndex((option) => option.defaultSelected),
        0,
      )
    )
      return undefined;
    return () => {
      control.value = value;
      fire("change");
    };
  }
  if (control instanceof HTMLInputElement && /^(checkbox|radio)$/.test(control.type)) {
    const { checked } = control;
    if (checked === control.defaultChecked || (control.type === "radio" && !checked)) return undefined;
    return () => {
      control.checked = !checked;
      control.click();
    };
  }
  if (control.type === "file") return (control as HTMLInputElement).files?.length ? () => fire("change") : undefined;

  // A control tidies its default value, and a fresh copy shows how.
  const { value } = control;
  const fresh = control.cloneNode(true) as typeof control;
  fresh.value = control.defaultValue;
  if (value === fresh.value || control.type === "hidden") return undefined;
  return () => {
    // React ignores an input event unless the value differs from the last one that was set through the element.
    control.value = control.defaultValue;
    Reflect.set(Object.getPrototypeOf(control) as object, "value", value, control);
    fire("input");
  };
}

/** Keeps what was typed or autofilled before hydration. It has to be read before React touches the controls. */
export function useEarlyInput(idInForm: string): void {
  const [replays] = useState(() => {
    const form = typeof document === "undefined" ? null : document.getElementById(idInForm)?.closest("form");
    return [...(form?.querySelectorAll<Control>("input, textarea, select") ?? [])].map(replayOf);
  });
  useEffect(() => {
    for (const replay of replays.splice(0)) replay?.();
  }, [replays]);
}
