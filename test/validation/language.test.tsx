import * as packs from "schemaform/locales";
import { expect, test } from "vitest";
import * as z from "zod";
import { en } from "../../src/messages/en";
import { button, control, errors, optionsOf, renderForm } from "../support/render-form";

const { ar, de, fr } = packs;

test.each(Object.entries(packs))("every string of %s uses what it is given, as the English one does", (_, pack) => {
  const given = ["⟦a⟧", 17, 23];
  for (const [key, english] of Object.entries(en)) {
    if (typeof english !== "function") continue;
    const args = /Count|showAll|moreOptions|stepOf/.test(key)
      ? given.slice(1)
      : /^(min|max|exact)|moved|numbered/.test(key)
        ? given
        : ["⟦a⟧", "⟦b⟧"];
    for (const arg of args.slice(0, english.length)) expect(pack[key](...args), key).toContain(String(arg));
  }
});

test("plurals follow the language", () => {
  expect([1, 2, 3, 11, 100].map((n) => ar.minItems("", n).match(/على (.*) على/)[1])).toEqual([
    "عنصر واحد",
    "عنصرين",
    "3 عناصر",
    "11 عنصرًا",
    "100 عنصر",
  ]);
  expect(fr.maxLength("Nom", 1)).toBe("Nom doit contenir au plus 1 caractère");
});

test("changing language rewords errors on screen, and shows numbers anew", async () => {
  const { type, submit, rerender } = renderForm(z.object({ a: z.number().min(1000.5), b: z.number() }));
  await type("A", "1.5");
  await type("B", "2,5");
  await submit();
  rerender({ messages: de });
  expect(errors()).toEqual(["A muss mindestens 1000,5 sein"]);
  expect(control("A")).toHaveValue("1,5");
  expect(button("Absenden")).toBeVisible();
});

test("Arabic lays out right to left", () => {
  renderForm(z.object({ a: z.string() }), undefined, { messages: ar });
  expect(document.querySelector("form")).toHaveAttribute("dir", "rtl");
});

test("locale beats the pack's", async () => {
  const { type, user, onSubmit } = renderForm(z.object({ a: z.number() }), undefined, {
    messages: de,
    locale: "de-CH",
  });
  await type("A", "1’234.5");
  await user.click(button("Absenden"));
  expect(onSubmit.mock.calls[0][0]).toEqual({ a: 1234.5 });
});

test("translate is given labels, hints, options and the author's messages with their issue", async () => {
  const schema = z.object({
    name: z.string().min(3, "short").meta({ title: "name", description: "hint" }),
    size: z.enum(["s"]),
  });
  const translate = (text, issue) => (issue ? `${text}(${issue.label}, ${issue.minimum})` : `«${text}»`);
  await renderForm(schema, { name: "a" }, { translate, submitLabel: "go" }).press("«go»");
  expect(control("«name»")).toHaveAccessibleDescription("short(«name», 3) «hint»");
  expect(optionsOf("«Size»")).toContain("«S»");
  expect(errors()).toContain("«Size» is required");
});

test("a locale or zone that does not exist is an error that says so", () => {
  console.error.mockImplementation(() => {});
  expect(() => renderForm(z.object({}), undefined, { timeZone: "Mars/Olympus" })).toThrow(/`timeZone`/);
  expect(() => renderForm(z.object({}), undefined, { locale: "en_US" })).toThrow(/`locale`/);
});
