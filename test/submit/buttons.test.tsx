import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { Component, createElement, Fragment, useActionState } from "react";
import { useFormStatus } from "react-dom";
import { useFormState } from "react-hook-form";
import { SchemaFields, SchemaForm, SubmitButton } from "schemaform";
import { toSubmitResult } from "schemaform/core";
import { formAction } from "schemaform/server";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { en } from "../../src/messages/en";
import { button, control, deferred, errors, pause, person, renderForm } from "../support/render-form";
import { isReact18 } from "../support/peers";

const post = z.object({ title: z.string().min(1) });
const saved = { title: "Hello" };
const layout = (...more) => createElement(Fragment, null, <SchemaFields />, ...more);
const sent = (action) => Object.fromEntries([...action.mock.lastCall.at(-1)].filter(([name]) => name !== "sf~form"));
/** A Server Action as the browser has it: it states no length. */
const reference =
  (action) =>
  (...args) =>
    action(...args);

test("the pressed button and the app's own inputs are posted", async () => {
  const action = vi.fn();
  const children = layout(
    <input type="hidden" name="postId" value="7" />,
    <SubmitButton name="intent" value="draft">
      Draft
    </SubmitButton>,
    <SubmitButton />,
  );
  const { press, submit, onSubmit } = renderForm(post, saved, { action, children });
  await press("Draft");
  await pause();
  expect(sent(action)).toEqual({ title: "Hello", postId: "7", intent: "draft" });
  expect(onSubmit.mock.lastCall[1].submitter).toBe(button("Draft"));
  await submit();
  expect(sent(action)).toEqual({ title: "Hello", postId: "7" });
});

test("they set the schema's fields of their names, the button for its own press alone", async () => {
  const schema = z.object({ id: z.number(), publish: z.boolean().default(true) });
  const children = [
    <input key={1} type="hidden" name="id" value="7" />,
    <SubmitButton key={2} name="publish" value="false">
      Draft
    </SubmitButton>,
    <SubmitButton key={3} />,
  ];
  const { press, submit, onSubmit } = renderForm(schema, undefined, { children });
  await press("Draft");
  await pause();
  expect(onSubmit.mock.lastCall[0]).toEqual({ id: 7, publish: false });
  expect(await submit()).toEqual({ id: 7, publish: true });
});

test("what a button has set in a control stays, since the person sees it there", async () => {
  const schema = z.object({ status: z.enum(["draft", "live"]) });
  const children = layout(
    <SubmitButton name="status" value="live">
      Publish
    </SubmitButton>,
    <SubmitButton />,
  );
  const { press, submit } = renderForm(schema, { status: "draft" }, { children });
  await press("Publish");
  await pause();
  expect(control("Status")).toHaveValue("live");
  expect(await submit()).toEqual({ status: "live" });
});

test("a button's formAction runs in place of the form's, unchecked with formNoValidate", async () => {
  const [action, draft] = [vi.fn(), vi.fn()];
  const Button = isReact18 ? SubmitButton : "button";
  const children = layout(
    <Button formAction={draft}>Checked</Button>,
    <Button formAction={draft} formNoValidate>
      Unchecked
    </Button>,
  );
  const { press, onSubmit } = renderForm(post, undefined, { action, children });
  await press("Checked");
  expect(await screen.findByText("Title is required")).toBeVisible();
  await press("Unchecked");
  await waitFor(() => expect(draft.mock.calls).toEqual([[expect.any(FormData)]]));
  expect([action.mock.calls, onSubmit.mock.calls]).toEqual([[], []]);
});

describe.each(
  Object.entries({
    plain: (work) => async (body) => work(body.get("title")),
    "plain on the server": (work) => reference(async (body) => work(body.get("title"))),
    "plain and bound": (work) => reference(async (_id, body) => work(body.get("title"))).bind(null, 7),
    stateful: (work) => reference(async (_previous, body) => work(body.get("title"))),
    "from formAction": (work) => reference(formAction(post, ({ title }) => work(title))),
  }),
)("an action that is %s", (_, make) => {
  const usePending = isReact18 ? () => useFormState().isSubmitting : () => useFormStatus().pending;
  const Status = () => <output>{usePending() ? "pending" : "idle"}</output>;
  const children = layout(<SubmitButton />, <Status />);

  test.each(isReact18 ? [false] : [false, true])(
    "gets the answers once, is pending, and shows its reply (useActionState: %s)",
    async (own) => {
      const replies = [deferred(), deferred()];
      const work = vi.fn(() => replies[work.mock.calls.length - 1]);
      const action = make(work);
      const useOwnState = own ? useActionState : () => [];
      function App() {
        const [result, dispatch] = useOwnState((_, body) => action(body, body), undefined);
        return (
          <SchemaForm schema={post} defaultValues={saved} {...(own ? { action: dispatch, result } : { action })}>
            {children}
          </SchemaForm>
        );
      }
      render(<App />);
      for (const [index, reply] of replies.entries()) {
        await person().press("Submit");
        await screen.findByText("pending");
        await person().press("Submit");
        expect(button("Submit")).toHaveAttribute("aria-busy");
        await act(async () =>
          reply.resolve(
            index ? { success: true, message: "Done" } : { success: false, fieldErrors: { title: ["Taken"] } },
          ),
        );
        await screen.findByText(index ? "Done" : "Taken");
        await screen.findByText("idle");
        await waitFor(() => expect(button("Submit")).not.toHaveAttribute("aria-busy"));
      }
      expect(work.mock.calls).toEqual([["Hello"], ["Hello"]]);
    },
  );
});

test("an action that states two arguments is given its last reply", async () => {
  const seen = [];
  const { submit } = renderForm(post, saved, {
    action: (previous, body) => (seen.push(previous), { success: false, message: body.get("title") }),
  });
  await submit();
  await submit();
  expect(seen).toEqual([undefined, { success: false, message: "Hello" }]);
});

test("notFound() reaches the boundary above", async () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = ({ digest }) => ({ digest });
    render = () => this.state.digest ?? this.props.children;
  }
  const action = () => Promise.reject(Object.assign(new Error(), { digest: "NEXT_HTTP_ERROR_FALLBACK;404" }));
  render(
    <Boundary>
      <SchemaForm schema={post} defaultValues={saved} action={action} />
    </Boundary>,
  );
  await person().press("Submit");
  expect(await screen.findByText(/404/)).toBeVisible();
});

test.each([
  [2_000_000, { action: () => Promise.reject(Object.assign(new Error("hidden"), { digest: "1" })) }],
  [1, { onSubmit: () => new Response("<html>", { status: 413 }) }],
])("a body of %i bytes that the server turns away is said to be too large", async (size, props) => {
  await renderForm(
    z.object({ scan: z.file() }),
    { scan: new File([new Uint8Array(size)], "scan.pdf") },
    props,
  ).submit();
  expect(screen.getByRole("alert")).toHaveTextContent(en.tooLargeToSend);
});

const page = () =>
  Object.defineProperty(new Response("<html>", { headers: { "content-type": "text/html" } }), "redirected", {
    value: true,
  });

test.each([
  ["a Response", { onSubmit: page }],
  ["toSubmitResult", { onSubmit: () => toSubmitResult(page()) }],
  [
    "a Server Action",
    {
      action: () =>
        Promise.reject(Object.assign(new Error(), { digest: "NEXT_REDIRECT;push;/sign-in", handled: true })),
    },
  ],
])("a redirect through %s keeps the draft, and claims nothing", async (_, props) => {
  const { type, submit } = renderForm(post, undefined, { draft: { key: "k" }, ...props });
  await type("Title", "mine");
  await submit();
  fireEvent(window, new Event("pagehide"));
  expect([localStorage.getItem("k"), screen.queryByRole("alert"), screen.queryByText("Submitted")]).toEqual([
    expect.stringContaining("mine"),
    null,
    null,
  ]);
});

const graphql = { data: { title: null }, errors: [{ message: "No", path: ["title"], locations: [] }] };

test.each([
  { error: "No" },
  { errors: ["No"] },
  { ok: false, message: "No" },
  { status: "error", message: "No" },
  { fieldErrors: { "": ["No"] } },
  { status: 200, error: { message: "No" } },
  graphql,
  Response.json(graphql),
  { config: {}, status: 200, data: graphql },
])("the reply %j is a failure", async (reply) => {
  await renderForm(post, saved, { onSubmit: () => reply }).submit();
  expect([screen.getByRole("alert").textContent, errors()]).toEqual(["No", []]);
});

test.each([{ errors: [] }, { error: null }, { ...graphql, data: { title: "Hello" } }])(
  "the reply %j is a success",
  async (reply) => {
    await renderForm(post, saved, { onSubmit: () => reply }).submit();
    expect(screen.getByText("Submitted")).toBeInTheDocument();
  },
);

test.each([
  [
    "JSON:API's title",
    { errors: [{ status: "422", title: "No", source: { pointer: "/data/attributes/first-name" } }] },
    "First name",
  ],
  ["another case", { errors: { lastName: "No" } }, "Last name"],
  [
    "FastAPI's branch",
    { detail: [{ loc: ["body", "pet", "function-after[check(), Cat]", "lives"], msg: "No" }] },
    "Lives",
  ],
  ["FastAPI's member", { detail: [{ loc: ["body", "first_name", "str"], msg: "No" }] }, "First name"],
])("an error by %s finds its field", async (_, body, label) => {
  const pet = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("cat"), lives: z.number() }),
    z.object({ kind: z.literal("dog") }),
  ]);
  const schema = z.object({ firstName: z.string(), last_name: z.string(), pet });
  await renderForm(
    schema,
    { pet: { kind: "cat", lives: 9 } },
    { onSubmit: () => Response.json(body, { status: 422 }) },
  ).submit();
  expect(control(label)).toHaveAccessibleDescription("No");
});
