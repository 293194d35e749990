type Listener = (data: unknown) => unknown;

let listener: Listener | undefined;

/** Called by the live example that the user is working in. */
export const listenToConsole = (next: Listener) => void (listener = next);

/** Stands in for `console` in a live sample, so that what it logs is shown under it. */
export const console = { ...globalThis.console, log: (data: unknown) => listener?.(data) };
