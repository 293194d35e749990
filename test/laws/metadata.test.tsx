import { cleanup, render, screen, waitFor } from "@testing-library/react";
import { useState } from "react";
import { SchemaField, SchemaForm, SubmitButton, useSchemaField, useSchemaForm } from "schemaform";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { button, control, hasControl, person, renderForm } from "../support/render-form";
import { aFile, slow } from "../support/with-form";

const laidOut = (...parts) => ({
  children: [...parts, <SubmitButton />].map((part, index) => <div key={index}>{part}</div>),
});

/** Mounts one of two layouts at a time. */
function Either({ first, second }) {
  const [flipped, setFlipped] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setFlipped(!flipped)}>
        Flip
      </button>
      <div key={String(flipped)}>{flipped ? second : first}</div>
    </>
  );
}

describe("two placements of a field", () => {
  const schema = z.object({ motto: z.string() });

  test("merge while both are mounted", () => {
    const twice = [<SchemaField name="motto" label="Slogan" />, <SchemaField name="motto" placeholder="Short" />];
    renderForm(schema, {}, laidOut(...twice));
    expect(control("Slogan")).toHaveAttribute("placeholder", "Short");
  });

  test("keep it sensitive, but not locked or labelled, when one takes the other's place", async () => {
    const first = <SchemaField name="motto" label="Hidden words" sensitive readOnly />;
    const either = <Either first={first} second={<SchemaField name="motto" placeholder="Short" />} />;
    const { press, type } = renderForm(schema, {}, { ...laidOut(either), draft: { key: "a" } });
    await press("Flip");
    await type("Motto", "onward");
    expect(control("Motto")).toHaveValue("onward");
    cleanup();
    expect(localStorage.getItem("a")).not.toContain("onward");
  });
});

test("a prop that is taken away no longer holds", async () => {
  const placed = (meta) => laidOut(<SchemaField name="count" {...meta} />);
  const { type, rerender, submit } = renderForm(z.object({ count: z.number() }), {}, placed({ compute: () => 1 }));
  rerender(placed({}));
  await type("Count", "5");
  expect(await submit()).toEqual({ count: 5 });
});

test("a list with a minimum starts with no blank row when a prop gives it a widget", async () => {
  const schema = z.object({ words: z.array(z.string()).min(1) });
  const { type, submit } = renderForm(schema, {}, laidOut(<SchemaField name="words" widget="tags" />));
  await type("Words", "one");
  expect(await submit()).toEqual({ words: ["one"] });
});

test("props in a row's layout hold on another step, which shows nothing of that layout", async () => {
  const Row = ({ name }) => (
    <div>
      Row
      <SchemaField name={`${name}.word`} sensitive />
      <SchemaField name={`${name}.size`} compute={({ siblings }) => siblings.word.length} />
    </div>
  );
  const schema = z.object({ rows: z.array(z.object({ word: z.string(), size: z.number().optional() })) });
  const { submit } = renderForm(
    schema,
    { rows: [{ word: "quiet" }] },
    {
      steps: [{ title: "Rows", fields: ["rows"] }],
      review: true,
      step: 1,
      ...laidOut(<SchemaField name="rows">{({ name }) => <Row name={name} />}</SchemaField>),
    },
  );
  expect([screen.queryByText("quiet"), screen.queryByText("Row")]).toEqual([null, null]);
  expect(await submit()).toEqual({ rows: [{ word: "quiet", size: 5 }] });
});

test("a draft restores JSON whose widget mounts later", async () => {
  const schema = z.object({ quota: z.object({ disk: z.number() }) });
  const props = { ...laidOut(<Either second={<SchemaField name="quota" widget="json" />} />), draft: { key: "a" } };
  const { press, type } = renderForm(schema, {}, props);
  await press("Flip");
  await type("Quota", '{"disk":8}');
  cleanup();
  expect(await renderForm(schema, {}, props).submit()).toEqual({ quota: { disk: 8 } });
});

describe("useSchemaField does what a built-in widget does", () => {
  function Own({ name, form, isInput = true }) {
    const field = useSchemaField(name, form);
    if (!field.shown) return null;
    return (
      <div role="group" aria-label={`Own ${field.optionsStatus}`}>
        {isInput ? (
          <input aria-label="Own" {...field.inputProps} />
        ) : (
          <button type="button" ref={field.ref}>
            Pick
          </button>
        )}
        {field.errors.join(" ")}
        {field.note}
      </div>
    );
  }

  test("it uploads a picked file, and shows its progress", async () => {
    const upload = slow(() => "/stored");
    const props = { fields: { cv: { upload } }, ...laidOut(<Own name="cv" />) };
    const { user, submit } = renderForm(z.object({ cv: z.string() }), {}, props);
    await user.upload(control("Own"), aFile());
    expect(screen.getByRole("progressbar")).toBeVisible();
    await upload.land();
    expect(await submit()).toEqual({ cv: "/stored" });
  });

  test("it has the errors of a list's entries", async () => {
    const schema = z.object({ to: z.array(z.email("No address")) });
    await renderForm(schema, { to: ["jo"] }, laidOut(<Own name="to" isInput={false} />)).submit();
    expect(screen.getByRole("group", { name: /^Own/ })).toHaveTextContent("No address");
  });

  test("its ref gets focus for an error", async () => {
    await renderForm(z.object({ stars: z.number() }), {}, laidOut(<Own name="stars" isInput={false} />)).submit();
    expect(button("Pick")).toHaveFocus();
  });

  test("it says that options have failed, and offers a retry", async () => {
    const options = vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValue([]);
    const { press } = renderForm(
      z.object({ site: z.string() }),
      {},
      { fields: { site: { options } }, ...laidOut(<Own name="site" />) },
    );
    await screen.findByRole("group", { name: "Own failed" });
    await press("Retry");
    expect(await screen.findByRole("group", { name: "Own ready" })).toBeVisible();
  });

  test("outside the form, it is shown on its own step alone", async () => {
    function Page() {
      const form = useSchemaForm({ schema: z.object({ a: z.string(), b: z.string() }) });
      const steps = ["a", "b"].map((name) => ({ title: name, fields: [name] }));
      return [<SchemaForm key={1} form={form} steps={steps} />, <Own key={2} name="b" form={form} />];
    }
    render(<Page />);
    expect(hasControl("Own")).toBe(false);
    await person().press("Next");
    await waitFor(() => expect(hasControl("Own")).toBe(true));
  });
});
