import { render, screen, waitFor } from "@testing-library/react";
import { SchemaForm } from "schemaform";
import "schemaform/styles.css";
import { expect, onTestFinished, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import * as z from "zod";

/** Colours painted one over another, as red, green, blue and alpha. */
function painted(...colors) {
  const pen = new OffscreenCanvas(1, 1).getContext("2d");
  for (const color of colors) {
    pen.fillStyle = color;
    pen.fillRect(0, 0, 1, 1);
  }
  return [...pen.getImageData(0, 0, 1, 1).data];
}
const linear = (part) => (part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4);
const luminance = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
function contrast(color, ...behind) {
  const ratio = luminance(painted(...behind, color)) / luminance(painted(...behind));
  return Math.max(ratio, 1 / ratio);
}

const style = (element) => getComputedStyle(element);
const box = (element) => element.getBoundingClientRect();
const button = (name) => screen.getByRole("button", { name });
const input = (name) => screen.getByRole("textbox", { name });
const name = z.object({ name: z.string().min(1).describe("Help") });

test.each([
  ["#1e40af", "#1e40af"],
  ["oklch(0.5 0.1 200)", "oklch(0.5 0.1 200)"],
  ["222 47% 11%", "hsl(222 47% 11%)"],
  ["222.2, 47.4%, 40%", "hsl(222.2 47.4% 40%)"],
  ["0 100% 50% / 20%", "hsl(0 100% 50% / 20%)"],
  ["rgb(0 0 255 / 40%)", "rgb(0 0 255 / 40%)"],
])("a theme variable can be %s", (given, color) => {
  render(<SchemaForm schema={name} style={{ "--primary": given }} />);
  expect(painted(style(button("Submit")).backgroundColor)).toEqual(painted(color));
});

test("a theme variable can be set on one control", () => {
  render(<SchemaForm schema={name} fields={{ name: { inputProps: { style: { "--input": "120 100% 25%" } } } }} />);
  expect(painted(style(input("Name")).borderTopColor)).toEqual([0, 128, 0, 255]);
});

test.each([
  [{}, "white"],
  [{ "--background": "#0a0a0a", "--foreground": "#ededed" }, "#0a0a0a"],
  [{ "--background": "222 84% 5%", "--foreground": "210 40% 98%" }, "hsl(222 84% 5%)"],
  [{ "--background": "#1e293b" }, "#1e293b"],
  [{ "--foreground": "#eee" }, "#111"],
  [{ "--background": "#faf6ec", "--foreground": "#261c10", "--primary": "gold" }, "#faf6ec"],
])("the colours that %j leaves out are readable", async (theme, paper) => {
  render(<SchemaForm schema={name} style={theme} />);
  expect(contrast(style(input("Name")).borderTopColor, paper)).toBeGreaterThan(3);
  const submit = style(button("Submit"));
  expect(contrast(submit.color, submit.backgroundColor)).toBeGreaterThan(4.5);
  await userEvent.click(button("Submit"));
  for (const text of [...(await screen.findAllByText("Name is required")), ...screen.getAllByText(/^(Name|Help)$/)])
    expect(contrast(style(text).color, paper)).toBeGreaterThan(4.5);
});

test("whole colours hold where `@property` is ignored, as in a shadow root", async () => {
  const frame = document.body.appendChild(document.createElement("iframe"));
  onTestFinished(() => frame.remove());
  const { container } = render(<SchemaForm schema={name} style={{ "--primary": "#1e40af" }} />);
  const css = [...document.querySelectorAll("style")].map((sheet) => sheet.textContent).join("");
  const root = frame.contentDocument.body.attachShadow({ mode: "open" });
  root.innerHTML = `<style>${css}</style>${container.innerHTML}`;
  expect(painted(style(root.querySelector("[type=submit]")).backgroundColor)).toEqual([30, 64, 175, 255]);
});

test("a row shows its Move buttons under the pointer or with focus, and a lone row shows none", async () => {
  render(<SchemaForm schema={z.object({ pets: z.array(z.string()) })} defaultValues={{ pets: ["a", "b"] }} />);
  const opacity = (name) => style(button(name)).opacity;
  await userEvent.hover(button("Submit"));
  expect([opacity(/Move pet 1 down/), opacity("Remove pet 1")]).toEqual(["0", "1"]);
  input("Pet 1").focus();
  await userEvent.hover(input("Pet 2"));
  expect([opacity(/Move pet 1 down/), opacity(/Move pet 2 up/)]).toEqual(["1", "1"]);
  await userEvent.click(button("Remove pet 2"));
  await userEvent.hover(input("Pet 1"));
  expect(opacity(/Move pet 1 down/)).toBe("0");
});

test("an input with a checkbox, and a key with its value, each take one line", () => {
  const schema = z.object({
    tasks: z.array(z.object({ title: z.string(), done: z.boolean() })),
    env: z.record(z.string(), z.string()),
  });
  render(<SchemaForm schema={schema} defaultValues={{ tasks: [{ title: "a" }], env: { A: "1" } }} />);
  for (const control of [input("Title"), input("Key 1")])
    expect(box(control.closest("[data-slot=row]")).height).toBe(36);
  expect(screen.getByRole("group", { name: "Task 1" })).toContainElement(
    screen.getByRole("checkbox", { name: "Done" }),
  );
});

test("in columns, controls stay level beside a wrapped label", () => {
  const schema = z.object({ a: z.string(), b: z.string(), c: z.boolean() });
  render(<SchemaForm schema={schema} fields={{ "": { columns: 3 }, a: { label: "Long ".repeat(30).trim() } }} />);
  const middle = (element) => box(element).y + box(element).height / 2;
  expect(middle(input("B"))).toBe(middle(input(/Long/)));
  expect(middle(screen.getByRole("checkbox"))).toBe(middle(input("B")));
});

test("a total is in line with a table's last column", async () => {
  await page.viewport(900, 900);
  const schema = z.object({ lines: z.array(z.object({ item: z.string(), price: z.number() })), total: z.number() });
  render(
    <SchemaForm
      schema={schema}
      defaultValues={{ lines: [{ price: 2 }] }}
      fields={{ lines: { layout: "table" }, total: { compute: () => 2 } }}
    />,
  );
  expect(box(input("Total")).right).toBeCloseTo(box(input("Price")).right, 0);
  expect(style(input("Total")).textAlign).toBe("end");
});

test.each([900, 320])("at %i px, a table clips no amount and no date", async (width) => {
  const schema = z.object({ lines: z.array(z.object({ item: z.string(), price: z.number(), due: z.iso.date() })) });
  const fields = {
    lines: { layout: "table" },
    "lines.*.price": { format: { style: "currency", currency: "USD" } },
    "lines.*.due": { widget: "calendar" },
  };
  render(
    <SchemaForm
      schema={schema}
      fields={fields}
      style={{ width }}
      defaultValues={{ lines: [{ price: 1234567890.12, due: "2030-03-24" }] }}
    />,
  );
  for (const each of [input("Price"), input("Due")]) expect(each.scrollWidth).toBeLessThanOrEqual(each.clientWidth + 1);
});

test("the error of a group of radio buttons is below them", async () => {
  render(<SchemaForm schema={z.object({ size: z.enum(["s", "m"]) })} fields={{ size: { widget: "radio" } }} />);
  await userEvent.click(button("Submit"));
  await waitFor(() =>
    expect(box(document.querySelector("[data-slot=field-error]")).y).toBeGreaterThan(
      box(screen.getAllByRole("radio")[1]).y,
    ),
  );
});

test("a wizard's bar ends where the open step starts", async () => {
  const steps = ["a", "b"].map((key) => ({ title: key, fields: [key] }));
  render(<SchemaForm schema={z.object({ a: z.string(), b: z.string() })} steps={steps} />);
  await userEvent.click(button("Next"));
  await screen.findByRole("heading", { name: "b" });
  expect(box(screen.getByRole("progressbar").firstChild).right).toBeCloseTo(
    box(screen.getByRole("listitem", { current: "step" })).x,
    0,
  );
});
