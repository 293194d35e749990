import { fireEvent } from "@testing-library/react";
import fc from "fast-check";

const TEXTS = ["", "7", "1.50", "12k", " a@example.com ", "words", "-", "https://example.com"];
const DATES = { date: "2026-05-04", time: "09:30", "datetime-local": "2026-05-04T09:30" };

/** Things that a person does: each picks a control or a button, and what to do with it. */
export const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(999)), { minLength: 1, maxLength: 8 });

export function makeEdit([which, what]) {
  const targets = document.querySelectorAll<HTMLInputElement>(
    "input, select, textarea, button[type=button]:not([aria-controls])",
  );
  const target = targets[which % targets.length];
  if (!target) return;
  if (target.tagName === "BUTTON" || target.type === "checkbox") fireEvent.click(target);
  else if (target instanceof HTMLSelectElement)
    fireEvent.change(target, { target: { value: target.options[what % target.length].value } });
  else
    fireEvent.change(target, {
      target: { value: target.type in DATES ? (what % 3 ? DATES[target.type] : "") : TEXTS[what % TEXTS.length] },
    });
}
