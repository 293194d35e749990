import { act, screen, waitFor } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { control, deferred, errors, pause, renderForm } from "../support/render-form";

const png = (name = "me.png", size = 3) => new File(["x".repeat(size)], name, { type: "image/png" });
const renderUpload = (avatar, upload, values?) =>
  renderForm(z.object({ avatar }), values, { fields: { avatar: { upload } } });

test("a picked file is sent at once, with progress, and the submit waits for its value", async () => {
  const reply = deferred();
  const upload = vi.fn(() => reply);
  const { user, press, onSubmit } = renderUpload(z.url(), upload);
  await user.upload(control("Avatar"), png());
  act(() => upload.mock.calls[0][1].onProgress(0.4));
  expect(screen.getByRole("progressbar", { name: "Uploading me.png" })).toHaveAttribute("aria-valuenow", "40");
  await press("Submit");
  await pause();
  expect([onSubmit.mock.calls, errors()]).toEqual([[], []]);
  reply.resolve("https://example.com/1");
  await waitFor(() => expect(onSubmit.mock.calls[0][0]).toEqual({ avatar: "https://example.com/1" }));
  expect(screen.getByRole("listitem")).toHaveTextContent("me.png 3 bytes");
});

test("cancelling aborts it and keeps the saved value", async () => {
  const upload = vi.fn(() => deferred());
  const { user, press, submit } = renderUpload(z.url(), upload, { avatar: "https://example.com/old.png" });
  await user.upload(control("Avatar"), png());
  await press("Cancel upload of me.png");
  expect(upload.mock.calls[0][1].signal.aborted).toBe(true);
  expect(screen.getByRole("listitem")).toHaveTextContent("old.png");
  expect(await submit()).toEqual({ avatar: "https://example.com/old.png" });
});

test("one that fails holds the submit, though the field is optional, until it is retried", async () => {
  const upload = vi.fn(async ({ name }) => ({ name })).mockRejectedValueOnce(new Error());
  const { user, press, submit } = renderUpload(z.array(z.object({ name: z.string() })).optional(), upload);
  await user.upload(control("Avatar"), [png("a.png"), png("b.png")]);
  expect(await submit()).toBeUndefined();
  expect(errors()).toEqual(["a.png could not be uploaded. Retry, or remove it"]);
  await press("Retry");
  expect(await submit()).toEqual({ avatar: [{ name: "a.png" }, { name: "b.png" }] });
});

test.each([
  ["the upload function", z.string(), { accept: ["image/png"], maxSize: 5 }],
  ["the schema", z.union([z.file().max(5).mime(["image/png"]), z.url()]), {}],
])("size and type, from %s, are checked before sending", async (_, schema, limits) => {
  const upload = Object.assign(vi.fn(), limits);
  const { user } = renderUpload(schema, upload);
  await user.upload(control("Avatar"), png("big.png", 6));
  expect(errors()).toEqual(["big.png must be no larger than 5 bytes"]);
  await user.upload(control("Avatar"), new File([""], "a.txt", { type: "text/plain" }));
  expect(errors()).toEqual(["a.txt must be a PNG file"]);
  expect(upload).not.toHaveBeenCalled();
});
