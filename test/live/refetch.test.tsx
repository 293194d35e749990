import { act, cleanup, fireEvent, render, screen } from "@testing-library/react";
import { StrictMode, useState } from "react";
import { useFieldArray } from "react-hook-form";
import { SchemaField, SchemaFields, SchemaForm, SubmitButton, useSchemaForm } from "schemaform";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { boxes, control, deferred, errors, hasControl, pause, person, renderForm } from "../support/render-form";

const live = (schema, values, props?) => renderForm(schema, undefined, { values, ...props });
const named = z.object({ rows: z.array(z.object({ name: z.string(), qty: z.number().optional() })) });
const keyed = z.object({ rows: z.array(z.object({ id: z.string().optional(), name: z.string() })) });
const hideId = { "rows.*.id": { hidden: true } };
const rows = (...list) => ({ rows: list });
const leave = () => (fireEvent(window, new Event("pagehide")), cleanup());

describe("rows", () => {
  test.each([
    ["_id", undefined],
    ["uuid", undefined],
    ["sku", { rows: { rowKey: "sku" } }],
  ])("are matched by %s, which the schema does not list", async (key, fields) => {
    const { type, rerender, submit } = live(named, rows({ [key]: 1, name: "a" }, { [key]: 2, name: "b" }), { fields });
    await type("Qty", "9");
    rerender({ values: rows({ [key]: 2, name: "a" }, { [key]: 1, name: "b" }) });
    expect(await submit()).toEqual(rows({ name: "a" }, { name: "b", qty: 9 }));
  });

  test.each([
    ["equal content", [{ name: "new" }, { name: "pears" }, { name: "apples" }], 1],
    ["like content", [{ name: "Pears", qty: 1 }, { name: "apples" }], 0],
    ["place", [{ name: "new" }, { name: "apples" }, { name: "plums" }], 2],
  ])("without a key are matched by %s", async (_, next, index) => {
    const { type, rerender, submit } = live(named, rows({ name: "apples" }, { name: "pears" }));
    await type("Qty", "9", 1);
    rerender({ values: rows(...next) });
    expect(await submit()).toEqual(rows(...next.with(index, { ...next[index], qty: 9 })));
  });

  test.each([false, true])(
    "a removed row does not take along another that comes in its place (draft: %s)",
    async (reload) => {
      const schema = z.object({ admins: z.array(z.string()) });
      const [props, next] = [{ draft: { key: "admins" } }, { admins: ["ann", "dave"] }];
      let form = live(schema, { admins: ["ann", "carol"] }, props);
      await form.press("Remove admin 2");
      if (reload) form = (leave(), live(schema, next, props));
      else form.rerender({ values: next });
      await pause();
      expect(await form.submit()).toEqual(next);
    },
  );

  describe("a server's error finds the row that was sent", () => {
    const row = (id) => ({ id, name: id });
    const saved = rows(row("a"), row("b"), row("c"));
    async function refusedAfter(change, name = "rows.1.name") {
      const reply = deferred();
      const form = live(keyed, saved, { fields: hideId, onSubmit: () => reply });
      await form.press("Submit");
      await pause();
      await change(form);
      await act(async () => reply.resolve({ success: false, fieldErrors: { [name]: ["Taken"] } }));
      expect(errors()).toEqual(["Taken"]);
      return [...document.querySelectorAll("input[aria-invalid]")].map((input) => input.value);
    }

    test.each([
      ["a removal", ({ press }) => press("Remove row 1")],
      ["a move", ({ press }) => press("Move row 2 up")],
      ["a refetch", ({ rerender }) => rerender({ values: rows(row("new"), ...saved.rows) })],
    ])("after %s", async (_, change) => expect(await refusedAfter(change)).toEqual(["b"]));

    test("in any spelling, past the rows that are left", async () =>
      expect(await refusedAfter(({ press }) => press("Remove row 1"), "Rows[2].Name")).toEqual(["c"]));

    test("or else the list", async () => expect(await refusedAfter(({ press }) => press("Remove row 2"))).toEqual([]));
  });

  test("a blank first row that was typed in is no saved record", async () => {
    const { type, rerender, submit } = live(z.object({ rows: named.shape.rows.min(1) }), undefined);
    await type("Name", "mine");
    rerender({ values: rows({ name: "saved" }) });
    expect(await submit()).toEqual(rows({ name: "mine" }, { name: "saved" }));
  });

  test("a moved row keeps its place while the others follow the server", async () => {
    const row = (id, name = id) => ({ id, name });
    const { press, rerender } = live(keyed, rows(row("a"), row("b"), row("c")), { fields: hideId });
    await press("Move row 3 up");
    await press("Move row 2 up");
    rerender({ values: rows(row("b"), row("a", "A"), row("c", "C"), row("d")) });
    expect(boxes()).toEqual(["C", "b", "A", "d"]);
  });

  test("an upload and a server's error go with their record", async () => {
    const sent = deferred();
    const schema = z.object({ rows: z.array(z.object({ name: z.string(), scan: z.string().optional() })) });
    const [a, b] = [
      { id: 1, name: "a" },
      { id: 2, name: "b" },
    ];
    const onSubmit = vi.fn().mockReturnValueOnce({ success: false, fieldErrors: { "rows.0.name": ["Taken"] } });
    const { user, rerender, submit } = live(schema, rows(a, b), {
      fields: { "rows.*.scan": { upload: () => sent } },
      onSubmit,
    });
    await submit();
    await user.upload(control("Scan"), new File([""], "a.pdf"));
    rerender({ values: rows(b, a) });
    expect(control("Name", 1)).toHaveAccessibleDescription("Taken");
    sent.resolve("a.pdf");
    expect(await submit()).toEqual(rows({ name: "b" }, { name: "a", scan: "a.pdf" }));
  });

  test("ticks and a record's keys merge one by one", async () => {
    const schema = z.object({ tags: z.array(z.enum(["a", "b", "c"])), env: z.record(z.string(), z.string()) });
    const { user, press, type, rerender, submit } = live(schema, { tags: ["a"], env: { X: "1", Y: "2", Z: "3" } });
    await user.click(control("A"));
    await user.click(control("B"));
    await type("Key 2", "Why");
    await press("Remove item 1");
    rerender({ values: { tags: ["a", "c"], env: { X: "1", Y: "two", W: "4" } } });
    expect(await submit()).toEqual({ tags: ["c", "b"], env: { Why: "two", W: "4" } });
  });

  test("a default that makes an id makes one", async () => {
    let count = 0;
    const schema = z.object({ token: z.number().default(() => ++count), title: z.string() });
    const { rerender } = live(schema, { title: "a" });
    const [token] = boxes();
    rerender({ values: { title: "b" } });
    expect(boxes()).toEqual([token, "b"]);
  });

  test("focus stays with its record when useFieldArray mounts the rows afresh", async () => {
    function App({ values }) {
      const form = useSchemaForm({ schema: keyed, values });
      const { fields } = useFieldArray({ control: form.control, name: "rows" });
      return (
        <SchemaForm form={form}>
          {fields.map(({ id }, index) => (
            <SchemaField key={id} name={`rows.${index}.name`} />
          ))}
        </SchemaForm>
      );
    }
    const [a, b] = [
      { id: "1", name: "a" },
      { id: "2", name: "b" },
    ];
    const { rerender } = render(<App values={rows(a, b)} />);
    await person().type("Name", "mine");
    const box = control("Name");
    await act(async () => fireEvent.submit(box.form));
    expect(box).toHaveFocus();
    rerender(<App values={rows(b, { ...a, name: "mine" })} />);
    expect(boxes()).toEqual(["b", "mine"]);
    expect(control("Name", 1)).toHaveFocus();
  });
});

test("a section that the server drops stays whole while it has an edit", async () => {
  const schema = z.object({ ship: z.object({ city: z.string(), zip: z.string() }).nullable() });
  const { type, rerender, submit } = live(schema, { ship: { city: "Oslo", zip: "1" } });
  await type("Zip", "2");
  rerender({ values: { ship: null } });
  expect(await submit()).toEqual({ ship: { city: "Oslo", zip: "2" } });
});

describe("values that arrive during a save", () => {
  const schema = z.object({ title: z.string(), version: z.number() });

  test.each([
    ["tidied text is taken", "b ", { title: "B", version: 2 }, "B"],
    ["text that is tidied back to the old is taken", "a ", { title: "a", version: 2 }, "a"],
    ["a read from before it does not undo it", "b", { title: "a", version: 2 }, "b"],
  ])("%s", async (_, typed, values, shown) => {
    const reply = deferred();
    const { type, press, rerender } = live(schema, { title: "a", version: 1 }, { onSubmit: () => reply });
    await type("Title", typed);
    await press("Submit");
    rerender({ values });
    await act(async () => reply.resolve());
    expect(boxes()).toEqual([shown, "2"]);
  });

  test("an id of our own gives way to the server's", async () => {
    const schema = z.object({ rows: z.array(z.object({ id: z.string().default("temporary"), name: z.string() })) });
    const { type, press, rerender, submit } = live(schema, rows(), { fields: hideId });
    await press("Add row");
    await type("Name", "n");
    await submit();
    await type("Name", "n2");
    rerender({ values: rows({ id: "7", name: "n" }) });
    expect(await submit()).toEqual(rows({ id: "7", name: "n2" }));
  });

  test("a submit that waited for an autosave leaves the form clean", async () => {
    const slow = deferred();
    const { type, press, rerender } = live(
      schema,
      { title: "a", version: 1 },
      { onAutosave: vi.fn().mockReturnValueOnce(slow), fields: { "": { debounceMs: 30 } } },
    );
    await type("Title", "b");
    await screen.findByText("Saving…");
    await type("Title", "c");
    await press("Submit");
    await act(async () => slow.resolve());
    await screen.findByText("Submitted");
    expect(control("Title")).toHaveValue("c");
    rerender({ values: { title: "d", version: 2 } });
    expect(control("Title")).toHaveValue("d");
  });

  test("a hidden answer outlives an autosave and its refetch", async () => {
    const schema = z.object({ gift: z.boolean(), card: z.string().optional(), version: z.number() });
    const fields = { "": { debounceMs: 0 }, card: { when: ({ values }) => values.gift } };
    const { user, type, rerender } = live(schema, { gift: true, version: 1 }, { fields, onAutosave() {} });
    await user.click(control("Card"));
    act(() => {
      fireEvent.change(control("Card"), { target: { value: "hello" } });
      fireEvent.click(control("Gift"));
    });
    await screen.findByText("Saved");
    rerender({ values: { gift: false, version: 2 } });
    await type("Version", "3");
    await user.click(control("Gift"));
    expect(control("Card")).toHaveValue("hello");
  });

  test("resetOnSuccess keeps what was typed meanwhile, and clears the rest", async () => {
    const reply = deferred();
    const { type, press } = renderForm(
      z.object({ to: z.string(), text: z.string() }),
      {},
      { resetOnSuccess: true, onSubmit: () => reply },
    );
    await type("To", "Ada");
    await press("Submit");
    await type("Text", "next");
    await act(async () => reply.resolve());
    expect(boxes()).toEqual(["", "next"]);
  });
});

describe("showConflicts", () => {
  const pay = z.discriminatedUnion("by", [
    z.object({ by: z.literal("card"), pin: z.string() }),
    z.object({ by: z.literal("cash") }),
  ]);
  const schema = z.object({ title: z.string(), password: z.string(), pay });
  const first = { title: "a", password: "old", pay: { by: "card", pin: "" } };

  test("is off by default", async () => {
    const { type, rerender } = live(schema, first);
    await type("Title", "mine");
    rerender({ values: { ...first, title: "theirs" } });
    expect(control("Title")).not.toHaveAccessibleDescription();
  });

  test("names the saved answer, masks a secret, and takes a branch", async () => {
    const { type, press, rerender, submit } = live(schema, first, { showConflicts: true });
    for (const label of ["Title", "Password", "PIN"]) await type(label, "mine");
    rerender({ values: { title: "", password: "hush", pay: { by: "cash" } } });
    expect(control("Title")).toHaveAccessibleDescription("Title was cleared elsewhere.");
    expect(control("Password")).toHaveAccessibleDescription(/“••••••••”/);
    expect(control("By")).toHaveAccessibleDescription(/“Cash”/);
    await press("Use saved answer", 2);
    await press("Use saved answer");
    await type("Title", "again");
    expect(control("Title")).not.toHaveAccessibleDescription();
    expect(await submit()).toEqual({ title: "again", password: "mine", pay: { by: "cash" } });
    expect(control("Password")).not.toHaveAccessibleDescription();
  });
});

describe("a parent that holds the answers", () => {
  function held(schema, first, alter = (values) => values, props?) {
    const app = { ...person(), set: undefined, form: undefined };
    function Parent() {
      const [values, set] = useState(first);
      const form = useSchemaForm({ schema, values, onValuesChange: (next) => set(alter(next)), ...props });
      Object.assign(app, { set: (next) => act(() => set(next)), form, isDirty: form.formState.isDirty });
      return <SchemaForm form={form} onSubmit={app.onSubmit} />;
    }
    render(<Parent />, { wrapper: StrictMode });
    return app;
  }
  const title = z.object({ title: z.string() });

  test("leaves the form dirty, and a reset goes back and is heard", async () => {
    const app = held(title, { title: "a" });
    await app.type("Title", "b");
    expect(app.isDirty).toBe(true);
    act(() => app.form.reset());
    expect([boxes(), app.isDirty]).toEqual([["a"], false]);
  });

  test("can alter, refuse and undo what it is told", async () => {
    const app = held(title, { title: "" }, (values) => ({ title: values.title.replace(/\d/g, "").toUpperCase() }));
    await app.type("Title", "a1b2");
    expect(boxes()).toEqual(["AB"]);
    app.set({ title: "A" });
    expect(await app.submit()).toEqual({ title: "A" });
  });

  test("can undo a removal, and work a field out in a new row", async () => {
    const total = (values) => rows(...values.rows.map((row) => ({ ...row, qty: row.name.length })));
    const first = rows({ name: "a", qty: 1 });
    const app = held(named, first, total);
    await app.press("Remove row 1");
    app.set(structuredClone(first));
    await app.press("Add row");
    await app.type("Name", "four", 1);
    expect(await app.submit()).toEqual(rows({ name: "a", qty: 1 }, { name: "four", qty: 4 }));
  });

  test("may hand back only some keys, and keep others as they were", async () => {
    const schema = z.object({ title: z.string(), fixed: z.string(), other: z.string(), n: z.number().optional() });
    const app = held(schema, { title: "", fixed: "x" }, (values) => ({ title: values.title, fixed: "x" }));
    for (const [label, text] of [
      ["Title", "a"],
      ["Fixed", "b"],
      ["Other", "c"],
      ["N", "1k"],
      ["Title", "d"],
    ])
      await app.type(label, text);
    expect(boxes()).toEqual(["d", "b", "c", "1k"]);
  });

  test("may alter late, while the person types on", async () => {
    const told = [];
    const { user, rerender } = live(
      title,
      { title: "" },
      { onValuesChange: ({ title }) => told.push({ title: title.toUpperCase() }) },
    );
    await user.type(control("Title"), "abc");
    rerender({ values: told[0] });
    rerender({ values: told[1] });
    expect(boxes()).toEqual(["abc"]);
    rerender({ values: told[2] });
    expect(boxes()).toEqual(["ABC"]);
  });

  test("gets a draft back, also when it loads its record afterwards", async () => {
    const schema = z.object({ title: z.string(), body: z.string() });
    await held(schema, {}, undefined, { draft: { key: "k" } }).type("Title", "mine");
    leave();
    const app = held(schema, {}, undefined, { draft: { key: "k" } });
    await pause();
    app.set({ title: "saved", body: "saved" });
    expect(boxes()).toEqual(["mine", "saved"]);
  });
});

describe("a draft", () => {
  const draft = { key: "k" };
  const accounts = z.object({ rows: z.array(z.object({ host: z.string(), password: z.string() })) });

  test.each([
    ["with ids", (id) => ({ id })],
    ["without ids", () => ({})],
  ])("of one row %s keeps that row's saved secret, and stores none", async (_, idOf) => {
    const row = (id, host) => ({ ...idOf(id), host, password: `hush${id}` });
    await live(accounts, rows(row(1, "one"), row(2, "two")), { draft }).type("Host", "mine", 1);
    leave();
    expect(localStorage.getItem("k")).not.toContain("hush");
    const { rerender, submit } = live(accounts, undefined, { draft });
    rerender({ values: rows(row(2, "two"), row(1, "theirs")) });
    expect(await submit()).toEqual(rows({ host: "mine", password: "hush2" }, { host: "theirs", password: "hush1" }));
  });

  test("does not add again a row that was saved as the page closed", async () => {
    const { press, type } = live(keyed, rows(), { draft, fields: hideId });
    await press("Add row");
    await type("Name", "n");
    leave();
    expect(await live(keyed, rows({ id: "7", name: "n" }), { draft, fields: hideId }).submit()).toEqual(
      rows({ id: "7", name: "n" }),
    );
  });

  test("loses what an autosave has saved, and keeps what it has not", async () => {
    const reply = deferred();
    const props = { draft, fields: { "": { debounceMs: 30 } }, onAutosave: vi.fn().mockReturnValueOnce(reply) };
    const schema = z.object({ title: z.string(), n: z.number() });
    const { type } = live(schema, { title: "a", n: 1 }, props);
    await type("Title", "mine");
    await screen.findByText("Saving…");
    await type("N", "1k");
    await act(async () => reply.resolve());
    leave();
    live(schema, { title: "theirs", n: 1 }, props);
    expect(boxes()).toEqual(["theirs", "1k"]);
  });

  test("two tabs add a row each, and neither gets its own twice", async () => {
    const hear = (newValue) =>
      fireEvent(window, new StorageEvent("storage", { key: "k", newValue, storageArea: localStorage }));
    const { press, type } = live(named, rows(), { draft });
    await press("Add row");
    await type("Name", "mine");
    fireEvent(window, new Event("pagehide"));
    const theirs = JSON.parse(localStorage.getItem("k"));
    const mine = JSON.stringify(theirs);
    theirs.root.fields.rows.rows.push({ added: "other", fields: { name: { value: "theirs" } } });
    hear(JSON.stringify(theirs));
    hear(JSON.stringify(theirs));
    expect(boxes().filter(Boolean).sort()).toEqual(["mine", "theirs"]);
    hear(mine);
    expect(boxes().filter(Boolean)).toEqual(["mine"]);
  });

  test("under a new key starts from the props of that render, and the old one keeps its edits", async () => {
    const schema = z.object({ title: z.string(), body: z.string() });
    const { type, rerender } = renderForm(schema, { title: "one", body: "one" }, { draft });
    await type("Title", "mine");
    rerender({ draft: { key: "other" }, defaultValues: { title: "two", body: "two" } });
    expect(boxes()).toEqual(["two", "two"]);
    rerender({});
    expect(boxes()).toEqual(["mine", "one"]);
  });

  test("goes when its submit succeeds after the key has changed", async () => {
    const reply = deferred();
    const { type, press, rerender } = renderForm(z.object({ title: z.string() }), {}, { draft, onSubmit: () => reply });
    await type("Title", "new post");
    await press("Submit");
    rerender({ draft: { key: "post-7" } });
    await act(async () => reply.resolve());
    expect(localStorage.getItem("k")).toBeNull();
  });

  test.each([{}, { step: 1, onStepChange() {} }])(
    "resumes a wizard no later than a secret that it could not keep",
    async (routing) => {
      const schema = z.object({ password: z.string(), two: z.string() });
      const steps = [
        { title: "A", fields: ["password"] },
        { title: "B", fields: ["two"] },
      ];
      const { type, press } = renderForm(schema, {}, { draft, steps });
      await type("Password", "hush");
      await press("Next");
      await type("Two", "b");
      leave();
      renderForm(schema, {}, { draft, steps, ...routing });
      expect(hasControl("Password")).toBe(true);
    },
  );
});

test("a routed wizard waits for its values before it calls a step unfinished", () => {
  const onStepChange = vi.fn();
  const steps = [
    { title: "A", fields: ["one"] },
    { title: "B", fields: ["two"] },
  ];
  const { rerender } = live(z.object({ one: z.string().min(1), two: z.string() }), undefined, {
    steps,
    step: 1,
    onStepChange,
  });
  rerender({ values: { one: "a" } });
  expect([hasControl("Two"), onStepChange.mock.calls]).toEqual([true, []]);
});

describe("the form object", () => {
  function open(options, Children = () => <SchemaFields />) {
    const app = { ...person(), form: undefined };
    function App({ values = options.values }) {
      const form = (app.form = useSchemaForm({ ...options, values }));
      const { isDirty, dirtyFields, disabled } = form.formState;
      Object.assign(app, { isDirty, dirtyFields, disabled });
      return (
        <SchemaForm form={form} disabled={options.disabled} onSubmit={app.onSubmit}>
          <Children />
          <SubmitButton />
        </SchemaForm>
      );
    }
    const { rerender } = render(<App />, { wrapper: StrictMode });
    return Object.assign(app, { give: (values) => rerender(<App values={values} />) });
  }

  test("has no value for text that cannot be read, and is dirty for it", async () => {
    const app = open({ schema: z.object({ price: z.number().optional() }) });
    await app.type("Price", "x");
    expect([app.form.getValues("price"), app.isDirty, app.dirtyFields]).toEqual([undefined, true, { price: true }]);
    await app.type("Price", "");
    expect([app.isDirty, app.dirtyFields]).toEqual([false, {}]);
  });

  test("tells watch who made a change, and hears what a callback does", async () => {
    const app = open({ schema: z.object({ title: z.string(), slug: z.string() }) });
    const heard = [];
    app.form.watch(({ title }, { name, type }) => {
      if (!name) return;
      heard.push([name, type]);
      if (name !== "title" || type !== "change") return;
      app.form.setValue("slug", title);
      app.form.setError("title", { message: "Check it" });
    });
    await app.type("Title", "a");
    expect(heard).toEqual(
      expect.arrayContaining([
        ["title", "change"],
        ["slug", undefined],
      ]),
    );
    expect([boxes(), errors()]).toEqual([["a", "a"], ["Check it"]]);
  });

  test("useFieldArray keeps falsy rows and refused text, and gives a new row its defaults", async () => {
    const lists = {};
    const schema = z.object({
      counts: z.array(z.number()),
      rows: z.array(z.object({ unit: z.string().default("kg") })),
    });
    const app = open({ schema, defaultValues: { counts: [0, 1] } }, function Lists() {
      lists.counts = useFieldArray({ name: "counts" });
      lists.rows = useFieldArray({ name: "rows" });
      return <SchemaFields />;
    });
    await app.type("Count 2", "1,5");
    act(() => lists.counts.swap(0, 1));
    act(() => lists.rows.append({}));
    expect(boxes()).toEqual(["1,5", "0", "kg"]);
  });

  test("unregister takes an answer out, and resetField takes null as a default", async () => {
    const schema = z.object({ extra: z.string().optional(), budget: z.number().nullable() });
    const app = open({ schema, defaultValues: { extra: "x", budget: 5 } });
    act(() => app.form.unregister("extra"));
    act(() => app.form.resetField("budget", { defaultValue: null }));
    expect(app.isDirty).toBe(false);
    expect(await app.submit()).toEqual({ budget: null });
  });

  test("after handleSubmit the form is still dirty, and a new row takes its id", async () => {
    const options = { schema: keyed, fields: hideId, values: rows() };
    const app = open(options);
    await app.press("Add row");
    await app.type("Name", "n ");
    await act(() => app.form.handleSubmit(() => {})());
    expect(app.isDirty).toBe(true);
    app.give(rows({ id: "7", name: "n" }));
    expect(await app.submit()).toEqual(rows({ id: "7", name: "n" }));
  });

  test("formState.disabled follows the form's prop", () => {
    expect(open({ schema: z.object({}), disabled: true }).disabled).toBe(true);
  });
});

describe("a save beside other features", () => {
  test("an optimistic update that is rolled back takes no edit with it", async () => {
    const reply = deferred();
    const before = rows({ id: "1", name: "a" }, { id: "2", name: "b" });
    const { type, press, rerender, onSubmit } = live(keyed, before, { fields: hideId, onSubmit: () => reply });
    await type("Name", "mine");
    await press("Remove row 2");
    await press("Add row");
    await type("Name", "new", 1);
    await press("Submit");
    rerender({ values: onSubmit.mock.lastCall[0] });
    await act(async () => reply.resolve({ success: false }));
    rerender({ values: structuredClone(before) });
    expect(boxes()).toEqual(["mine", "new"]);
  });

  test("a row that was blank when it was sent takes its id", async () => {
    const reply = deferred();
    const { type, press, rerender, submit } = live(keyed, rows(), { fields: hideId, onSubmit: () => reply });
    await press("Add row");
    await press("Submit");
    await type("Name", "Tea");
    rerender({ values: rows({ id: "1", name: "" }) });
    await act(async () => reply.resolve());
    expect(await submit()).toEqual(rows({ id: "1", name: "Tea" }));
  });

  test("an unedited key that two branches share follows the server on both", async () => {
    const branch = (by) => z.object({ by: z.literal(by), memo: z.string() });
    const { choose, rerender } = live(z.discriminatedUnion("by", [branch("card"), branch("bank")]), {
      by: "card",
      memo: "old",
    });
    await choose("By", "Bank");
    rerender({ values: { by: "card", memo: "new" } });
    expect(boxes()).toEqual(["new"]);
    await choose("By", "Card");
    rerender({ values: { by: "card", memo: "newer" } });
    expect(boxes()).toEqual(["newer"]);
  });

  test("autosave waits for a dependent choice to be cleared, and for values that make the form valid", async () => {
    const [cities, onAutosave] = [deferred(), vi.fn()];
    const schema = z.object({ country: z.enum(["no", "pt"]), city: z.string().optional(), owner: z.string().min(1) });
    const fields = {
      "": { debounceMs: 0 },
      city: { dependsOn: ["country"], options: ({ values }) => (values.country === "no" ? ["Oslo"] : cities) },
    };
    const first = { country: "no", city: "Oslo", owner: "" };
    const { choose, rerender } = live(schema, first, { fields, onAutosave });
    await choose("Country", "Pt");
    await act(async () => cities.resolve(["Porto"]));
    await pause(20);
    rerender({ values: { ...first, owner: "Ada" } });
    await screen.findByText("Saved");
    expect(onAutosave.mock.calls.map(([data]) => data)).toEqual([{ country: "pt", owner: "Ada" }]);
  });

  test.each([
    ["resetOnSuccess", () => ({ resetOnSuccess: true })],
    [
      "clearing its state",
      (set) => ({ onSubmit: async () => (set({ text: "" }), await new Promise((done) => setTimeout(done, 20))) }),
    ],
  ])("a parent that echoes can empty the form by %s", async (_, propsOf) => {
    function Parent() {
      const [values, set] = useState({ text: "" });
      return (
        <SchemaForm schema={z.object({ text: z.string() })} values={values} onValuesChange={set} {...propsOf(set)} />
      );
    }
    render(<Parent />);
    const { type, submit } = person();
    await type("Text", "hello");
    await submit();
    expect(boxes()).toEqual([""]);
  });
});
