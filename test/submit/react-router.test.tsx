import { render, screen, waitFor } from "@testing-library/react";
import { StrictMode } from "react";
import { createMemoryRouter, data, redirect, RouterProvider, useActionData, useFetcher, useSubmit } from "react-router";
import { SaveButton, SchemaFields, SchemaForm } from "schemaform";
import { parseSubmission } from "schemaform/server";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { button, control, deferred, errors, pause, person, renderForm } from "../support/render-form";

const schema = z.object({ handle: z.string() });

async function action({ request }) {
  const { handle } = (await parseSubmission(schema, request)).data;
  await new Promise((done) => setTimeout(done, 20));
  if (handle.startsWith("taken")) return data({ errors: { handle: "Choose another" } }, { status: 422 });
  return handle === "away" ? redirect("/elsewhere") : { success: true, message: "Joined" };
}

const useNavigation = () => [useSubmit(), useActionData()];
function useOwnFetcher() {
  const fetcher = useFetcher();
  return [fetcher.submit, fetcher.data];
}
const asJson = { method: "post", encType: "application/json" };

describe.each([
  [
    "submit() as the action",
    useNavigation,
    (submit) => ({ action: (body) => submit(new URLSearchParams([...body]).toString(), { method: "post" }) }),
  ],
  ["submit() in onSubmit", useNavigation, (submit) => ({ onSubmit: (values) => submit(values, asJson) })],
  ["a fetcher that is awaited", useOwnFetcher, (submit) => ({ onSubmit: (values) => submit(values, asJson) })],
  ["a fetcher that is not", useOwnFetcher, (submit) => ({ onSubmit: (values) => void submit(values, asJson) })],
])("%s", (_, useRouter, propsFor) => {
  function Page() {
    const [submit, result] = useRouter();
    return <SchemaForm schema={schema} draft={{ key: "join" }} resetOnSuccess result={result} {...propsFor(submit)} />;
  }
  async function open() {
    const routes = [
      { path: "/", Component: Page, action },
      { path: "/elsewhere", element: <h1>Elsewhere</h1> },
    ];
    render(<RouterProvider router={createMemoryRouter(routes)} />, { wrapper: StrictMode });
    const { type, press } = person();
    return async (handle) => {
      await type("Handle", handle);
      dispatchEvent(new Event("pagehide"));
      await press("Submit");
    };
  }

  test("the same validation error shows twice in a row and loses nothing, and a success then ends the draft", async () => {
    const send = await open();
    for (const handle of ["taken", "taken too"]) {
      await send(handle);
      await waitFor(() => expect(errors()).toEqual(["Choose another"]));
      await waitFor(() => expect(button("Submit")).not.toHaveAttribute("aria-busy"));
      expect([control("Handle").value, localStorage.getItem("join")]).toEqual([
        handle,
        expect.stringContaining(handle),
      ]);
    }
    await send("free");
    await screen.findByText("Joined");
    expect([errors(), control("Handle").value, localStorage.getItem("join")]).toEqual([[], "", null]);
  });

  test("a redirect leaves the page, and the draft stays", async () => {
    await (
      await open()
    )("away");
    await screen.findByText("Elsewhere");
    expect(localStorage.getItem("join")).toContain("away");
  });
});

describe("with a result prop", () => {
  test("a handler's own response still decides, whatever an older result is rebuilt as", async () => {
    const older = () => ({ result: { success: false, fieldErrors: { handle: ["Old news"] } } });
    const response = deferred();
    const app = renderForm(schema, {}, { ...older(), onSubmit: () => response });
    await app.type("Handle", "jo");
    await app.press("Submit");
    await pause();
    app.rerender(older());
    response.resolve({ success: true, message: "Joined" });
    await pause();
    expect([errors(), screen.getByText("Joined")]).toEqual([[], expect.anything()]);
  });

  test("a SaveButton that returns nothing waits for it too", async () => {
    const children = [<SchemaFields key={1} />, <SaveButton key={2} onSave={() => {}} />];
    const { type, press, rerender } = renderForm(schema, {}, { result: undefined, children });
    await type("Handle", "jo");
    await press("Save draft");
    await pause();
    expect(screen.queryByText("Saved")).toBeNull();
    rerender({ result: null });
    expect(await screen.findByText("Saved")).toBeVisible();
  });

  test("one that is for the record before does not touch this one", async () => {
    const { submit, rerender } = renderForm(schema, {}, { result: undefined, draft: { key: "a" } });
    await submit();
    rerender({ draft: { key: "b" } });
    rerender({ draft: { key: "b" }, result: { errors: { handle: "Choose another" } } });
    expect(errors()).toEqual([]);
  });
});
