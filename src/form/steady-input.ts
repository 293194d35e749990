const steadied = new WeakSet<Element>();

function guard(input: Element, property: string, attribute: string, write: (value: string) => void): void {
  Object.defineProperty(input, property, {
    configurable: true,
    get: () => input.getAttribute(attribute) ?? "",
    set: write,
  });
}

/** After every key React writes an input's attributes again. This makes a focused one ignore the writes that do harm. */
export function steadyInput(input: Element, inLongForm: boolean): void {
  if (input.localName !== "input" || steadied.has(input)) return;
  if (/date|time|month|week/.test(input.getAttribute("type") ?? "")) {
    steadied.add(input);
    // Firefox answers a new `value` attribute by emptying every part of a date that lacks one.
    guard(input, "defaultValue", "value", () => undefined);
  } else if (inLongForm && input.hasAttribute("data-typed")) {
    steadied.add(input);
    // Chromium answers a blanked `name` by indexing the form's controls again: 15 ms a key at 10,000 fields.
    for (const name of ["name", "type"])
      guard(
        input,
        name,
        name,
        (value) => void (value && value !== input.getAttribute(name) && input.setAttribute(name, value)),
      );
  }
}
