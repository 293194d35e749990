const steadied = new WeakSet<Element>();

/**
 * After every key React blanks an input's `name`, then sets it and its `type` again. Chromium answers by forgetting its
 * index of the form's controls, and rebuilds it during the next event: 15 ms a key at 10,000 fields. This makes a
 * focused text box ignore those writes, which change nothing.
 */
export function steadyInput(input: EventTarget): void {
  if (!(input instanceof HTMLInputElement) || !input.hasAttribute("data-typed") || steadied.has(input)) return;
  steadied.add(input);
  for (const attribute of ["name", "type"]) {
    Object.defineProperty(input, attribute, {
      configurable: true,
      get: () => input.getAttribute(attribute),
      set(value: string) {
        if (value && value !== input.getAttribute(attribute)) input.setAttribute(attribute, value);
      },
    });
  }
}
