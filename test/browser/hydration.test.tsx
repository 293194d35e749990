import { act, waitFor } from "@testing-library/react";
import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { SchemaForm } from "schemaform";
import { expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { boxes, control, person } from "../support/render-form";

const schema = z.object({
  name: z.string(),
  notes: z.string(),
  age: z.number().optional(),
  plan: z.enum(["free", "team"]),
  news: z.boolean(),
  at: z.iso.datetime(),
  rows: z.array(z.object({ n: z.number() })),
});
const saved = { name: "Ada", notes: "Hi", plan: "team", news: true, at: "2026-07-01T16:30:12Z", rows: [{ n: 0 }] };

function serve(serverProps = {}) {
  const onSubmit = vi.fn();
  const app = (props) => (
    <StrictMode>
      <SchemaForm schema={schema} defaultValues={saved} onSubmit={onSubmit} {...props} />
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(app(serverProps));
  onTestFinished(() => container.remove());
  async function hydrate() {
    const root = await act(async () => hydrateRoot(container, app({}), { onRecoverableError: console.error }));
    onTestFinished(() => root.unmount());
  }
  return { ...person(onSubmit), hydrate };
}

test("the server's HTML carries the values, and hydrates without a warning", async () => {
  const { hydrate, submit } = serve();
  expect(boxes()).toEqual(["Ada", "Hi", "", "0"]);
  expect(control("Plan")).toHaveDisplayValue("Team");
  expect(control("News")).toBeChecked();
  await hydrate();
  expect(await submit()).toEqual(saved);
});

test("what is entered before hydration is kept", async () => {
  const { hydrate, submit } = serve();
  await userEvent.fill(control("Name"), "Bo");
  await userEvent.fill(control("Notes"), "Early");
  await userEvent.fill(control("Age"), "7");
  await userEvent.selectOptions(control("Plan"), "Free");
  await userEvent.click(control("News"));
  await hydrate();
  expect(await submit()).toEqual({ ...saved, name: "Bo", notes: "Early", age: 7, plan: "free", news: false });
});

test("a server in another zone changes no answer", async () => {
  const { hydrate, submit } = serve({ timeZone: "Asia/Tokyo" });
  await hydrate();
  await waitFor(() => expect(control("At")).toHaveValue("2026-07-01T09:30"));
  expect(await submit()).toEqual(saved);
});
