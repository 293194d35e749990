import { act, cleanup, fireEvent, screen, waitFor } from "@testing-library/react";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { button, control, deferred, errors, pause, renderForm } from "../support/render-form";
import { aFile, renderOwner, slow } from "../support/with-form";

const applicant = z.object({ name: z.string(), cv: z.string().optional() });
const uploader = () => slow(({ name }) => `/stored/${name}`);
const signalOf = (upload) => upload.mock.lastCall[1].signal;

describe("an upload", () => {
  test.each([
    ["resetField", (app) => app.form.resetField("cv"), "/old"],
    ["setValue", (app) => app.form.setValue("cv", "/set"), "/set"],
    ["a reset", (app) => app.form.reset(), "/old"],
    ["another record", (app) => app.rerender({ draft: { key: "b" } }), "/old"],
  ])("is cancelled by %s", async (_, interrupt, cv) => {
    const upload = uploader();
    const app = renderOwner({
      schema: applicant,
      values: { cv: "/old" },
      fields: { cv: { upload } },
      draft: { key: "a" },
    });
    await app.user.upload(control("Cv"), aFile());
    act(() => void interrupt(app));
    await upload.land();
    expect([signalOf(upload).aborted, await app.submit()]).toEqual([true, { name: "", cv }]);
  });

  test("is cancelled with its section, and at an unmount", async () => {
    const upload = uploader();
    const fields = { "second.cv": { upload } };
    const { user, press, submit } = renderForm(z.object({ second: applicant.optional() }), { second: {} }, { fields });
    await user.upload(control("Cv"), aFile());
    await press(/^remove second/i);
    await upload.land();
    expect([signalOf(upload).aborted, await submit()]).toEqual([true, {}]);
    await press(/^add second/i);
    await user.upload(control("Cv"), aFile());
    cleanup();
    await pause();
    expect(signalOf(upload).aborted).toBe(true);
  });

  test("outlives another file of its list, and lands in a form that is disabled meanwhile", async () => {
    const upload = uploader();
    const schema = z.object({ papers: z.array(z.string()) });
    const { user, press, rerender, submit } = renderForm(
      schema,
      { papers: ["/old"] },
      { fields: { papers: { upload } } },
    );
    await user.upload(control("Papers"), [aFile("a"), aFile("b")]);
    await press("Remove old");
    rerender({ disabled: true });
    await upload.land(true);
    rerender();
    expect(await submit()).toEqual({ papers: ["/stored/a", "/stored/b"] });
  });

  test("keeps its row when the server deletes that", async () => {
    const upload = uploader();
    const props = { values: { all: [{ id: 1, name: "Jo" }] }, fields: { "all.*.cv": { upload } } };
    const { user, rerender, submit } = renderForm(z.object({ all: z.array(applicant) }), undefined, props);
    await user.upload(control("Cv"), aFile());
    rerender({ values: { all: [] } });
    await upload.land();
    expect(await submit()).toEqual({ all: [{ name: "Jo", cv: "/stored/cv.txt" }] });
  });

  test("holds a submit no longer once its field is hidden", async () => {
    const fields = { cv: { upload: uploader(), when: ({ values }) => !values.name } };
    const { user, type, press, onSubmit } = renderForm(applicant, {}, { fields });
    await user.upload(control("Cv"), aFile());
    await press("Submit");
    await type("Name", "J");
    await waitFor(() => expect(onSubmit.mock.lastCall[0]).toEqual({ name: "J" }));
  });

  test("that began during a submit outlives resetOnSuccess", async () => {
    const [upload, onSubmit] = [uploader(), slow()];
    const app = renderForm(applicant, {}, { fields: { cv: { upload } }, onSubmit, resetOnSuccess: true });
    await app.type("Name", "Jo");
    await app.press("Submit");
    await app.user.upload(control("Cv"), aFile());
    await onSubmit.land();
    await upload.land();
    expect([control("Name").value, screen.getByRole("listitem").textContent]).toEqual(["", "cv.txt 4 bytes"]);
  });
});

describe("an async onEdit", () => {
  const filling = (wait) => ({ name: { onEdit: async ({ setValue }) => setValue("cv", await wait()) } });

  test("is waited for by a submit and by an autosave", async () => {
    const [wait, onAutosave] = [slow(() => "found"), vi.fn()];
    const fields = { ...filling(wait), "": { debounceMs: 0 } };
    const { user, press, onSubmit } = renderForm(applicant, {}, { fields, onAutosave });
    await user.type(control("Name"), "J");
    await press("Submit");
    await pause(20);
    expect([onSubmit.mock.calls, onAutosave.mock.calls]).toEqual([[], []]);
    await wait.land();
    await waitFor(() => expect(onSubmit.mock.lastCall[0]).toEqual({ name: "J", cv: "found" }));
  });

  test("that hangs holds a submit for ten seconds", async () => {
    const { onSubmit } = renderForm(applicant, {}, { fields: filling(slow()) });
    vi.useFakeTimers();
    fireEvent.change(control("Name"), { target: { value: "J" } });
    fireEvent.click(button("Submit"));
    await act(() => vi.advanceTimersByTimeAsync(9000));
    expect(onSubmit).not.toHaveBeenCalled();
    await act(() => vi.advanceTimersByTimeAsync(1100));
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test("may itself submit the form, and wait for that", async () => {
    const onValid = vi.fn();
    const app = renderOwner({
      schema: applicant,
      fields: { name: { onEdit: () => app.form.handleSubmit(onValid)() } },
    });
    await app.user.type(control("Name"), "J");
    await waitFor(() => expect(onValid.mock.lastCall[0]).toEqual({ name: "J" }));
  });
});

describe("dependent options", () => {
  const car = z.object({ make: z.enum(["fiat", "saab"]), model: z.string().optional() });
  const fiat = { make: "fiat", model: "Uno" };
  const picker = (more) => {
    const load = slow(() => ["900"]);
    const options = ({ values }) => (values.make === "fiat" ? ["Uno"] : load());
    return { load, model: { dependsOn: ["make"], options, ...more } };
  };

  test("do not clear the next record's choice", async () => {
    const { load, model } = picker();
    const app = renderOwner({ schema: car, values: fiat, fields: { model }, draft: { key: "a" } });
    await app.choose("Make", "Saab");
    app.rerender({ values: { make: "saab", model: "Sonett" }, draft: { key: "b" } });
    await load.land();
    expect(await app.submit()).toEqual({ make: "saab", model: "Sonett" });
  });

  test("do not clear a choice that a handler has set since", async () => {
    const { load, model } = picker();
    const make = { onEdit: ({ setValue }) => setValue("model", "Sonett") };
    const { choose, submit } = renderForm(car, fiat, { fields: { make, model } });
    await choose("Make", "Saab");
    await load.land();
    expect(await submit()).toEqual({ make: "saab", model: "Sonett" });
  });

  test("clear a choice whose parent a draft has restored", async () => {
    const { load, model } = picker();
    const props = { fields: { model }, draft: { key: "car" } };
    await renderForm(car, fiat, props).choose("Make", "Saab");
    cleanup();
    const { submit } = renderForm(car, fiat, props);
    await load.land();
    expect(await submit()).toEqual({ make: "saab" });
  });

  test.each([
    ["user", (app) => app.choose("Make", "Saab"), 1],
    ["app", (app) => act(() => app.form.setValue("make", "saab")), 0],
  ])("clear a choice on behalf of the %s", async (_, change, calls) => {
    const { load, model } = picker({ onEdit: vi.fn() });
    const app = renderOwner({ schema: car, values: fiat, fields: { model } });
    await change(app);
    await load.land();
    expect([app.form.getValues("model"), model.onEdit.mock.calls.length]).toEqual([undefined, calls]);
  });
});

test.each([
  [{ name: "Newer" }, "Newer"],
  [undefined, "Loaded"],
])("async default values after reset(%o) leave %s", async (values, name) => {
  const defaultValues = slow(() => ({ name: "Loaded", cv: undefined }));
  const app = renderOwner({ schema: applicant, defaultValues });
  act(() => app.form.reset(values));
  await defaultValues.land();
  expect([await app.submit(), defaultValues.mock.calls.length]).toEqual([{ name }, 1]);
});

test("a draft that is still being read does not return after a successful submit", async () => {
  const getItem = slow(() => JSON.stringify({ version: 2, savedAt: 1, root: { fields: { cv: { value: "old" } } } }));
  const draft = { key: "a", storage: { getItem, setItem() {}, removeItem() {} } };
  await renderForm(applicant, {}, { draft }).submit();
  await getItem.land();
  expect(control("Cv")).toHaveValue("");
});

test("a submit stops waiting for the async rule of a row that is removed", async () => {
  const schema = z.object({ tags: z.array(z.string().refine(async () => deferred())) });
  const { press, onSubmit } = renderForm(schema, { tags: ["a"] });
  await press("Submit");
  await press(/^remove/i);
  await waitFor(() => expect(onSubmit.mock.lastCall[0]).toEqual({ tags: [] }));
});

test("another record does not inherit what an async rule said of the same value", async () => {
  let isFree = false;
  const schema = z.object({ name: z.string().refine(async () => isFree, "Taken") });
  const { type, user, rerender } = renderForm(schema, {}, { draft: { key: "a" } });
  await type("Name", "jo");
  await user.tab();
  await waitFor(() => expect(errors()).toEqual(["Taken"]));
  isFree = true;
  rerender({ draft: { key: "b" } });
  await type("Name", "jo");
  await user.tab();
  await pause();
  expect(errors()).toEqual([]);
});
