import { fireEvent, render, screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { commands, userEvent } from "vitest/browser";
import { Playground } from "../../stories/playground/playground";

const editor = () => screen.getByRole("textbox", { name: "Schema or sample" });
const region = (name) => screen.getByRole("region", { name });

function drop(bytes) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([Uint8Array.from(bytes)], "sample.json"));
  fireEvent(editor(), new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}

test("a pasted sample gives a form, its output, findings and source, with its markup as text", async () => {
  render(<Playground />);
  await userEvent.fill(editor(), '{"<img src=x>": "<b>hi</b>", "seats": 3}');
  await screen.findByDisplayValue("<b>hi</b>");
  await userEvent.fill(screen.getByRole("textbox", { name: "Seats" }), "4");
  await userEvent.click(screen.getByRole("button", { name: "Submit" }));
  await expect.element(region("Submitted")).toHaveTextContent('{ "<img src=x>": "<b>hi</b>", seats: 4 }');
  expect(region("Lint findings")).toHaveTextContent("<img src=x>: This z.string() accepts an empty string");
  expect(region("schema.ts")).toHaveTextContent("seats: z.int()");
  expect(document.querySelector("img[src], b")).toBeNull();
});

test("a dropped UTF-16 file is read, and one that cannot be leaves the text alone", async () => {
  render(<Playground />);
  drop([...'\uFEFF{\r\n"city": "Zürich"}'].flatMap((char) => [char.charCodeAt(0) & 255, char.charCodeAt(0) >> 8]));
  expect(await screen.findByRole("textbox", { name: "City" })).toHaveValue("Zürich");
  drop([0x22, 0xfc, 0x22]);
  await expect.element(editor()).toHaveAccessibleDescription(/sample.json: This file is not UTF-8/);
  expect(editor()).toHaveTextContent('{"city": "Zürich"}');
});

test("broken JSON, and a schema that cannot be drawn, are explained and can be recovered from", async () => {
  render(<Playground />, { onCaughtError() {} });
  await userEvent.fill(editor(), '{"a": }');
  await expect.element(editor()).toHaveAccessibleDescription(/Line 1, column 7/);
  expect(screen.getByRole("textbox", { name: "Title" })).toHaveValue("Spring meetup");
  await userEvent.fill(editor(), '{"type": "object", "properties": {"a": {"type": "string", "widget": "nope"}}}');
  expect(await screen.findByRole("alert")).toHaveTextContent('"nope", which does not exist');
  await userEvent.selectOptions(screen.getByRole("combobox", { name: "Example" }), "OpenAPI: a customer");
  await userEvent.selectOptions(await screen.findByRole("combobox", { name: "Operation" }), "moveCustomer");
  await screen.findByRole("textbox", { name: "Street" });
  expect(within(screen.getByRole("form", { name: "Live form" })).getAllByRole("textbox")).toHaveLength(2);
});

test("a Prisma schema gives a form, and its source in three styles", async () => {
  render(<Playground />);
  await userEvent.fill(
    editor(),
    "model A {\n  id Int @id @default(autoincrement())\n  city String\n}\nmodel B {\n  seats Int\n}",
  );
  await userEvent.selectOptions(await screen.findByRole("combobox", { name: "Model" }), "B");
  await screen.findByRole("textbox", { name: "Seats" });
  expect(region("my-form.tsx")).toHaveTextContent('<SchemaField name="seats" />');
  await userEvent.click(screen.getByRole("tab", { name: "shadcn" }));
  expect(region("my-form.tsx")).toHaveTextContent("@/components/ui/input");
  expect(within(region("my-form.tsx")).getByRole("button", { name: /Copy/ })).toBeVisible();
});

test("Zod code runs in a frame that cannot reach the page, and an error keeps the last good form", async () => {
  render(<Playground />);
  expect(document.querySelector("iframe")).toBeNull();
  const inFrame = (...step) => commands.inSandbox(...step);
  await userEvent.fill(
    editor(),
    'const least: number = 2;\nconst schema = z.object({ seats: z.int().min(least).meta({ title: "Places" }), note: z.string() });',
  );
  await inFrame("textbox", "Places", "fill", "3");
  await inFrame("textbox", "Places", "press", "Enter");
  expect(await inFrame("region", "Submitted", "textContent")).toContain("seats: 3");
  expect(await inFrame("region", "Lint findings", "textContent")).toContain("accepts an empty string");

  for (const [code, fault] of [
    ["const a = 1;\nparent.document.title = a;", /Blocked a frame/],
    ["const a = 1;\nwhile (a) {}", /Line 2: This loop did not end/],
    ['const schema = z.object({ a: z.int().meta({ widget: "nope" }) });', /"nope", which does not exist/],
  ]) {
    await userEvent.fill(editor(), code);
    await expect.element(editor(), { timeout: 10_000 }).toHaveAccessibleDescription(fault);
    expect(await inFrame("textbox", "Places", "isEditable")).toBe(true);
  }
});
