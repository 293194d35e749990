import { render, screen, waitFor, within } from "@testing-library/react";
import { SchemaField, SchemaForm, SubmitButton } from "schemaform";
import "schemaform/styles.css";
import { expect, onTestFinished, test, vi } from "vitest";
import { commands, page, userEvent } from "vitest/browser";
import * as z from "zod";

test("a refusal says why when the only error is in a hidden tab", async () => {
  render(
    <SchemaForm schema={z.object({ code: z.string().min(1) })}>
      <div hidden>
        <SchemaField name="code" />
      </div>
      <SubmitButton />
    </SchemaForm>,
  );
  await userEvent.click(screen.getByRole("button"));
  expect(await screen.findByRole("link", { name: "Code is required" })).toBeVisible();
});

test("a combobox in a shadow root can be clicked", async () => {
  const host = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => host.remove());
  const container = host.attachShadow({ mode: "open" }).appendChild(document.createElement("div"));
  const onSubmit = vi.fn();
  render(
    <SchemaForm
      schema={z.object({ town: z.enum(["oslo", "lima"]) })}
      fields={{ town: { widget: "combobox" } }}
      onSubmit={onSubmit}
    />,
    { container },
  );
  await within(container).findByRole("combobox", undefined, { timeout: 20_000 });
  await commands.pressAndHold("[role=combobox]");
  await commands.pressAndHold("[role=option]:last-child");
  await commands.pressAndHold("[type=submit]");
  await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ town: "lima" }));
});

test("a summary's link brings a far field on screen", async () => {
  const shape = Array.from({ length: 200 }, (_, n) => [
    `field${n}`,
    z
      .string()
      .min(n === 2 || n === 180 ? 1 : 0)
      .describe("Help."),
  ]);
  render(<SchemaForm schema={z.object(Object.fromEntries(shape))} />);
  document.querySelector("form").requestSubmit();
  (await screen.findByText("Field 180 is required", { selector: "a" })).click();
  await new Promise((done) => setTimeout(done, 800));
  const { top, bottom } = document.activeElement.getBoundingClientRect();
  expect([document.activeElement.name, top >= 0, bottom <= innerHeight]).toEqual(["field180", true, true]);
});

test("long unbroken words fit 320 px, and a long answer prints whole", async () => {
  await page.viewport(320, 600);
  onTestFinished(() => Promise.all([page.viewport(900, 900), commands.emulateMedia({ media: null })]));
  const long = "Wide".repeat(30);
  const titled = (schema, more?) => schema.meta({ title: long, description: long, ...more });
  const row = z.object({ n: z.string() });
  const schema = z.object({
    ...Object.fromEntries(
      ["radio", "select", "toggle"].map((widget) => [widget, titled(z.enum([long, "x"]), { widget })]),
    ),
    rows: titled(z.array(row).min(1), { itemLabel: long }),
    section: titled(row.optional()),
    notes: z.string(),
  });
  render(<SchemaForm schema={schema} defaultValues={{ notes: "line\n".repeat(60) }} submitLabel={long} />);
  document.querySelector("form").requestSubmit();
  await screen.findByRole("alert");
  expect(document.documentElement.scrollWidth).toBe(320);
  await commands.emulateMedia({ media: "print" });
  const { scrollHeight, clientHeight } = document.querySelector("textarea");
  expect(scrollHeight).toBeLessThanOrEqual(clientHeight + 2);
});
