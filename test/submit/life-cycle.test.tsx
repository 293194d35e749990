import { act, cleanup, render, screen, waitFor } from "@testing-library/react";
import { useActionState } from "react";
import { SchemaForm } from "schemaform";
import { formAction } from "schemaform/server";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { boxes, button, control, deferred, errors, pause, person, renderForm } from "../support/render-form";
import { isReact18 } from "../support/peers";

const schema = z.object({ email: z.email(), city: z.string() });
const saved = { email: "a@example.com", city: "Oslo" };
const replying = (onSubmit, props?) => renderForm(schema, saved, { onSubmit, ...props });

test("one submit runs at a time, with a pending button that keeps focus", async () => {
  const reply = deferred();
  const { press, user, onSubmit } = replying(() => reply);
  await press("Submit");
  await user.keyboard("{Enter}");
  expect(button("Submit")).toHaveAttribute("aria-busy", "true");
  expect(button("Submit")).toHaveFocus();
  await act(async () => reply.resolve());
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(button("Submit")).not.toHaveAttribute("aria-busy");
  expect(screen.getByRole("status")).toHaveTextContent("Submitted");
});

test.each([
  undefined,
  null,
  false,
  "error",
  { id: 7, error: "part of the data" },
  { data: 1, error: null },
  new Response(""),
])("returning %j is a success", async (reply) => {
  await replying(() => reply).submit();
  expect(screen.queryByRole("alert")).toBeNull();
});

test("after a success the answers stay, and its message shows until the next edit", async () => {
  const { type, submit } = replying(() => ({ success: true, message: "Thank you" }));
  await type("City", "Lima");
  await submit();
  expect(screen.getByText("Thank you")).toBeVisible();
  await type("City", "Bern");
  expect(screen.queryByText("Thank you")).toBeNull();
  act(() => document.querySelector("form").reset());
  expect(control("City")).toHaveValue("Lima");
});

test("resetOnSuccess goes back to the initial values", async () => {
  const { type, submit } = replying(() => ({ success: true, message: "Thank you" }), { resetOnSuccess: true });
  await type("City", "Lima");
  await submit();
  expect(control("City")).toHaveValue("Oslo");
  expect(screen.getByText("Thank you")).toBeVisible();
});

test("a server's error is text, and stays until its own field is edited", async () => {
  const { type, submit } = replying(() => ({ success: false, fieldErrors: { Email: ["<b>Taken</b>", "And banned"] } }));
  await submit();
  expect(control("Email")).toHaveFocus();
  await type("City", "Lima");
  expect(errors()).toEqual(["<b>Taken</b> And banned"]);
  await type("Email", "b@example.com");
  expect(errors()).toEqual([]);
});

test("errors reach rows by any spelling, and one for no field reaches the top", async () => {
  const fieldErrors = { "rows[1].unit_price": ["Too low"], coupon: ["Expired"] };
  await renderForm(
    z.object({ rows: z.array(z.object({ unitPrice: z.number() })) }),
    { rows: [{ unitPrice: 1 }, { unitPrice: 2 }] },
    { onSubmit: () => ({ success: false, fieldErrors }) },
  ).submit();
  expect(control("Unit price", 1)).toHaveAccessibleDescription("Too low");
  expect(screen.getByRole("alert")).toHaveTextContent("Expired");
});

test("setError in onSubmit fails the submit", async () => {
  await replying((_, { form }) => form.setError("city", { message: "Closed" }), { resetOnSuccess: true }).submit();
  expect(control("City")).toHaveAccessibleDescription("Closed");
  expect(control("City")).toHaveFocus();
});

test.each([
  ["unmounts", () => cleanup()],
  ["is reset", () => act(() => document.querySelector("form").reset())],
])("the signal aborts when the form %s, and the failure that follows is not shown", async (_, leave) => {
  const { press, onSubmit } = replying(
    (_, { signal }) => new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason))),
  );
  await press("Submit");
  await pause();
  const { signal } = onSubmit.mock.calls[0][1];
  expect(signal.aborted).toBe(false);
  leave();
  await pause();
  expect(signal.aborted).toBe(true);
  expect(screen.queryByRole("alert")).toBeNull();
});

describe("action", () => {
  const all = z.object({
    words: z.string().transform((text) => `${text}!`),
    plan: z.enum(["a", "b"]),
    news: z.boolean(),
    seen: z.date(),
  });

  test("is sent the input, so each side transforms once, and no control is wiped", async () => {
    const handler = vi.fn().mockReturnValueOnce({ success: false, message: "Try later" });
    const seen = new Date("2026-03-01T17:45:12.345Z");
    const { type, choose, user, submit } = renderForm(all, { seen }, { action: formAction(all, handler) });
    await type("Words", "hi");
    await choose("Plan", "B");
    await user.click(control("News"));
    await submit();
    expect(screen.getByRole("alert")).toHaveTextContent("Try later");
    await submit();
    expect(handler.mock.calls.map(([data]) => data)).toEqual(
      Array(2).fill({ words: "hi!", plan: "b", news: true, seen }),
    );
    expect([control("Words").value, control("Plan").value, control("News").checked]).toEqual(["hi", "b", true]);
  });

  test.skipIf(isReact18)("can come from the app's own useActionState, whose replies arrive as result", async () => {
    const action = formAction(schema, () => ({ success: false, fieldErrors: { email: ["Taken"] } }));
    function App() {
      const [result, dispatch] = useActionState(action, undefined);
      return <SchemaForm schema={schema} defaultValues={saved} action={dispatch} result={result} />;
    }
    render(<App />);
    for (const attempt of [1, 2]) {
      await person().submit();
      await waitFor(() => expect(errors(), `attempt ${attempt}`).toEqual(["Taken"]));
    }
  });

  test("result shows a reply that the server rendered, with its answers", () => {
    renderForm(schema, saved, {
      result: { success: false, fieldErrors: { email: ["Taken"] }, values: { email: "b@example.com", city: "" } },
    });
    expect(boxes()).toEqual(["b@example.com", ""]);
    expect(screen.getByRole("link", { name: "Taken" })).toBeVisible();
  });
});

test("captcha gives a fresh token for each accepted submit, and its failure sends nothing", async () => {
  const captcha = vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValueOnce("one").mockResolvedValueOnce("two");
  const action = vi.fn();
  const { type, submit, onSubmit } = renderForm(schema, undefined, { captcha, action });
  await submit();
  expect(captcha).not.toHaveBeenCalled();
  await type("Email", "a@example.com");
  expect(await submit()).toBeUndefined();
  expect(screen.getByRole("alert")).toHaveTextContent("not a robot");
  await submit();
  await submit();
  expect(onSubmit.mock.calls.map(([, { captchaToken }]) => captchaToken)).toEqual(["one", "two"]);
  expect(action.mock.calls.map(([, body]) => body.get("g-recaptcha-response"))).toEqual(["one", "two"]);
});
