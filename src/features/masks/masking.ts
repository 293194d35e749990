import { Maskito, maskitoTransform } from "@maskito/core";

const SLOTS: Record<string, RegExp> = { "9": /\d/, a: /\p{L}/u, "*": /[\p{L}\d]/u };

const optionsOf = (pattern: string): { mask: (RegExp | string)[] } => ({
  mask: [...pattern].map((each) => SLOTS[each] ?? each),
});
const significant = (text: string): string => text.replace(/[^\p{L}\p{Nd}]/gu, "");

/** Text as a pattern writes it, or `undefined` if that would lose a letter or a digit. */
export function fitted(text: string, pattern: string): string | undefined {
  const result = maskitoTransform(text.normalize("NFKC"), optionsOf(pattern));
  // The pattern may add characters of its own, as "+1 " does.
  const kept = [...significant(result)].reduce(
    (rest, each) => (rest.startsWith(each) ? rest.slice(each.length) : rest),
    significant(text.normalize("NFKC")),
  );
  return kept ? undefined : result;
}

/** Masks what is typed in an input, and returns the way to stop. Text that comes at once goes to `onWhole`, and is never cut. */
export function applyMask(input: HTMLInputElement, pattern: string, onWhole: (text: string) => void): () => void {
  const stop = new AbortController();
  const first = { capture: true, signal: stop.signal };
  let expected = false;
  const before = (event: InputEvent): void => {
    const text = event.data ?? event.dataTransfer?.getData("text/plain") ?? "";
    const whole = input.value.slice(0, input.selectionStart ?? 0) + text + input.value.slice(input.selectionEnd ?? 0);
    expected = true;
    setTimeout(() => (expected = false));
    if (text.length < 2 || event.isComposing || fitted(whole, pattern) !== undefined) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    onWhole(whole);
  };
  // Autofill gives no notice.
  const after = (event: Event): void => {
    if (expected || fitted(input.value, pattern) !== undefined) return;
    event.stopImmediatePropagation();
    onWhole(input.value);
  };
  input.addEventListener("beforeinput", before, first);
  input.addEventListener("input", after, first);
  const mask = new Maskito(input, optionsOf(pattern));
  return () => (stop.abort(), mask.destroy());
}
