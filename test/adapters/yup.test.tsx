import { parseSubmission } from "schemaform/server";
import { fromYup } from "schemaform/yup";
import { expect, test } from "vitest";
import * as yup from "yup";
import { control, errors, hasControl, renderForm } from "../support/render-form";

const formOf = (fields, values?, props?) => renderForm(fromYup(yup.object(fields)), values, props);

test("a constant is filled in, unless it has a message of its own", async () => {
  const { type, submit } = formOf({
    kind: yup.string().required().oneOf(["a"]),
    word: yup.string().oneOf(["wipe"], "Type wipe"),
  });
  expect([hasControl("Kind"), await submit(), errors()]).toEqual([false, undefined, ["Type wipe"]]);
  await type("Word", "wipe");
  expect(await submit()).toEqual({ kind: "a", word: "wipe" });
});

test("a `when` sees an unchecked checkbox as false, and can ask for a consent", async () => {
  const { user, submit } = formOf({
    insured: yup.boolean(),
    waiver: yup.boolean().when("insured", { is: false, then: (own) => own.isTrue("Sign the waiver") }),
  });
  expect([await submit(), errors()]).toEqual([undefined, ["Sign the waiver"]]);
  await user.click(control("Insured"));
  expect(await submit()).toEqual({ insured: true });
});

test("a `when` gives a field its type, and an object further keys, from values as they are cast", async () => {
  const fields = {
    code: yup.string().uppercase(),
    extra: yup.mixed().when("code", { is: "X", then: () => yup.number().required() }),
    box: yup
      .object({ a: yup.string() })
      .when("code", { is: "X", then: (own) => own.shape({ b: yup.string().required() }) }),
  };
  const { type, submit } = formOf(fields);
  expect([hasControl("Extra"), hasControl("B")]).toEqual([false, false]);
  for (const [label, text] of Object.entries({ Code: "x", Extra: "2", B: "b" })) await type(label, text);
  const data = { code: "X", extra: 2, box: { b: "b" } };
  expect(await submit()).toEqual(data);
  expect(
    (await parseSubmission(fromYup(yup.object(fields)), new URLSearchParams("code=x&extra=2&box.b=b"))).data,
  ).toEqual(data);
  await type("Code", "y");
  expect(await submit()).toEqual({ code: "Y", box: {} });
});

test("Yup formats its messages with the real path, and tests can read it", async () => {
  const name = yup
    .string()
    .required("${path} is missing")
    .test("row", "Wrong row", (value, { path }) => !value || path === `rows[${value}].name`);
  await formOf(
    { rows: yup.array(yup.object({ name })).max(2, "${path} has over ${max}") },
    { rows: [{ name: "0" }, {}, { name: "0" }] },
  ).submit();
  expect(errors().toSorted()).toEqual(["Wrong row", "rows has over 2", "rows[1].name is missing"]);
});

test.each([
  [yup.string().notOneOf(["a"]), "a", "X is not accepted. Check it and try again"],
  [yup.string().test(() => false), "a", "X is not accepted. Check it and try again"],
  [yup.date().min("2020-06-15"), new Date("2019-01-01"), "X must be after June 15, 2020"],
  [yup.string().min(2, ({ min }) => ({ key: "short", values: { min } })), "a", "short 2"],
  [yup.string().min(2, { code: 1 }), "a", "X must be at least 2 characters"],
  [yup.string().min(2, () => <b>No</b>), "a", "X must be at least 2 characters"],
  [yup.array(yup.string()).min(2, () => ({ key: "few" })), ["a"], "few"],
])("a message of any kind is safe (%#)", async (x, value, message) => {
  await formOf({ x }, { x: value }, { translate: (text, issue) => [text, issue?.min].join(" ").trim() }).submit();
  expect(errors()).toEqual([message]);
});
