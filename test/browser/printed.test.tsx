import * as resolvers from "@hookform/resolvers/zod";
import { cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import * as react from "react";
import * as rhf from "react-hook-form";
import * as jsx from "react/jsx-runtime";
import * as schemaform from "schemaform";
import "schemaform/styles.css";
import { printForm } from "schemaform/tools";
import { transform } from "sucrase";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as zod from "zod";
import gallery from "../../stories/gallery.stories?raw";
import { FORMS, schemaOf, STYLES } from "../cli/forms";
import { everyKind, whole } from "../cli/schemas";
import { expectAccessible } from "../support/axe";

const UI = import.meta.glob("../cli/app-ui/*.tsx", { eager: true });
const MODULES = {
  react,
  zod,
  schemaform,
  "react/jsx-runtime": jsx,
  "react-hook-form": rhf,
  "@hookform/resolvers/zod": resolvers,
};

function printed(schema, style) {
  const source = printForm(schema, { style, schemaImport: { from: "./schema", name: "schema" }, onIgnored() {} });
  const { code } = transform(source, {
    transforms: ["typescript", "jsx", "imports"],
    jsxRuntime: "automatic",
    production: true,
  });
  const require = (name) => ({
    __esModule: true,
    ...(name === "./schema"
      ? { schema }
      : (MODULES[name] ?? UI[`${name.replace("@/components/ui", "../cli/app-ui")}.tsx`])),
  });
  const exports = {};
  new Function("exports", "require", code)(exports, require);
  return exports.MyForm;
}

const control = (label, nth = 0) =>
  screen.getAllByLabelText((text) => text.replace(" (optional)", "") === label, {
    selector: "input, select, textarea, [role=checkbox]",
  })[nth];

async function perform(steps) {
  for (const step of steps) {
    const [label, value, nth] = step;
    if (typeof step === "string") fireEvent.click(screen.getByRole("button", { name: step }));
    else if (value === true) fireEvent.click(control(label, nth));
    else if (control(label, nth).matches("select"))
      await userEvent.selectOptions(control(label, nth), screen.getAllByRole("option", { name: value })[0]);
    else await userEvent.fill(control(label, nth), value);
  }
}

/** Renders a form. Its `submit` gives what was submitted, or `undefined` once an error shows. */
function open(Form, defaultValues?) {
  const onSubmit = vi.fn();
  cleanup();
  // Targets have the size that an app's styles would give them.
  render(
    <main>
      <style>{"button, input, select { min-width: 24px; min-height: 24px }"}</style>
      <Form onSubmit={onSubmit} defaultValues={defaultValues} />
    </main>,
    { wrapper: react.StrictMode },
  );
  return async () => {
    onSubmit.mockClear();
    fireEvent.submit(document.querySelector("form"));
    await new Promise((done) => setTimeout(done, 30));
    await waitFor(() =>
      expect(onSubmit.mock.calls.length || document.querySelector("[role=alert], [aria-invalid=true]")).toBeTruthy(),
    );
    return onSubmit.mock.calls[0]?.[0];
  };
}

test("every form of the gallery is printed here", () => {
  const files = [...gallery.matchAll(/example\("([\w-]+)"/g)].map(([, file]) => file);
  expect(Object.values(FORMS).map(([file]) => file)).toEqual(expect.arrayContaining(files));
});

describe.each(Object.entries(FORMS))("%s", (name, entry) => {
  const start = name === "user" ? { id: "7" } : undefined;
  let expected;

  test.each(["SchemaForm", ...STYLES])("as %s, it passes axe and submits the same", async (style) => {
    const schema = await schemaOf(entry);
    const Form =
      style === "SchemaForm" ? (props) => <schemaform.SchemaForm schema={schema} {...props} /> : printed(schema, style);
    const submit = open(Form, start);
    expect(await submit()).toBeUndefined();
    await expectAccessible();
    expect(document.activeElement).not.toBe(document.body);
    await perform(entry[2]);
    const data = await submit();
    expect(data).toBeDefined();
    expect(data).toStrictEqual((expected ??= data));
    expect(await open(Form, data)(), "loaded").toStrictEqual(data);
  });
});

describe.each(["plain", "shadcn"])("%s", (style) => {
  const saved = {
    ...{
      count: 1n,
      nickname: "Al",
      insured: null,
      day: new Date(0),
      moment: "2030-03-01T09:30:15Z",
      opens: "09:30:00",
      point: [0, 0],
    },
    ...{
      scores: [0, 1],
      extra: null,
      rooms: [
        { note: "First", beds: [] },
        { note: "Second", beds: [] },
      ],
    },
  };

  test("a cleared value, or a new row, never takes a saved one", async () => {
    const submit = open(printed(everyKind, style), saved);
    await perform([["Nickname", ""], ["Note", "", 1], "Remove room 1", "Add room", "Remove score 2"]);
    const { nickname, rooms, scores } = await submit();
    expect({ nickname, rooms, scores }).toStrictEqual({
      nickname: null,
      rooms: [{ beds: [] }, { beds: [] }],
      scores: [0],
    });
  });

  test.each([
    ["Score 1", "12k"],
    ["Extra", "{a"],
  ])("%s keeps %s, with an error that it is described by", async (label, text) => {
    const submit = open(printed(everyKind, style), saved);
    await perform([[label, text]]);
    expect(await submit()).toBeUndefined();
    fireEvent.blur(control(label));
    expect([control(label).value, control(label).ariaInvalid]).toEqual([text, "true"]);
    expect(control(label)).toHaveAccessibleDescription();
  });

  test("an error of the whole form blocks the submit, and shows", async () => {
    expect(await open(printed(whole, style), { low: 2, high: 1 })()).toBeUndefined();
    expect(screen.getByRole("alert")).toHaveTextContent("Low must be below high");
  });
});
