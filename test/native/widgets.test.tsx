import { expect, jest, test } from "@jest/globals";
import { fireEvent, screen } from "@testing-library/react-native";
import { Button } from "react-native";
import { ar, de } from "schemaform/locales";
import * as z from "zod";
import { announced, errors, input, pause, Picker, press, renderForm, type } from "./support";

const one = (schema, meta = {}, props = {}) => renderForm(z.object({ a: schema }), { fields: { a: meta }, ...props });
const checked = (role) => screen.getAllByRole(role, { checked: true }).map(({ props }) => props.accessibilityLabel);
const EUROS = { format: { style: "currency", currency: "EUR" } };

test.each([
  ["text", z.string(), {}, {}, " a ", " a "],
  ["an email", z.email(), {}, {}, "a@example.com ", "a@example.com"],
  ["a text area", z.string(), { widget: "textarea" }, {}, "a\nb", "a\nb"],
  ["JSON", z.unknown(), { widget: "json" }, {}, "[1]", [1]],
  ["a code", z.string().length(6), { widget: "otp" }, {}, "012 345", "012345"],
  ["a colour", z.string(), { widget: "color" }, {}, "#112233", "#112233"],
  ["a mask", z.string(), { mask: "999-999" }, {}, "123456", "123-456"],
  ["a number", z.number(), {}, {}, "1,200.5", 1200.5],
  ["a slider", z.number().min(0).max(9), { widget: "slider" }, {}, "3", 3],
  ["a German number", z.number(), {}, { locale: "de" }, "1.200,5", 1200.5],
  ["an amount", z.number(), EUROS, { locale: "de" }, "1.200,50 €", 1200.5],
  ["a bigint", z.bigint(), EUROS, {}, "€9,007,199,254,740,993", 9007199254740993n],
  ["a day", z.iso.date(), {}, {}, "3/1/2030", "2030-03-01"],
  ["a German day", z.date(), {}, { locale: "de" }, "1.3.2030", new Date("2030-03-01")],
  ["a calendar", z.iso.date(), { widget: "calendar" }, {}, "March 1, 2030", "2030-03-01"],
  ["a time", z.iso.time(), {}, {}, "12:05 am", "00:05"],
  ["a moment", z.iso.datetime(), {}, { timeZone: "Asia/Kolkata" }, "3/1/2030 2:30 pm", "2030-03-01T09:00:00.000Z"],
  ["a moment on the device's clock", z.iso.datetime(), {}, {}, "7/1/2030 17:30", "2030-07-02T00:30:00.000Z"],
])("%s is typed, and submits the same when it is loaded again", async (_, schema, meta, props, text, value) => {
  const form = one(schema, meta, props);
  await type("A", text);
  expect(await form.submit()).toEqual({ a: value });
  const loaded = one(schema, meta, { ...props, defaultValues: { a: value } });
  const shown = input("A").props.value;
  await type("A", "");
  await type("A", shown);
  expect(await loaded.submit()).toEqual({ a: value });
});

test.each([
  [z.number(), {}, "1,5", /must be a number/],
  [z.iso.date(), {}, "2/30/2030", /real date/],
  [z.string(), { widget: "date" }, "soon", /A /],
  [z.iso.time(), {}, "13:00 pm", /complete time/],
  [z.iso.datetime(), {}, "3/10/2030 2:30", /clocks change/],
  [z.string(), { mask: "999" }, "12345", /written like/],
])("text that cannot be read stays, with an error (%#)", async (schema, meta, text, message) => {
  const form = one(schema.optional(), meta);
  await type("A", text);
  expect([await form.submit(), input("A").props.value, errors()]).toEqual([
    undefined,
    text,
    [expect.stringMatching(message)],
  ]);
});

test("a mask refuses a key that does not fit", async () => {
  one(z.string(), { mask: "999" }, { defaultValues: { a: "1" } });
  await type("A", "1x");
  expect(input("A")).toHaveDisplayValue("1");
});

test("a blank is never 0, and a saved value can be cleared", async () => {
  const schema = z.object({ count: z.number().optional(), day: z.iso.date().nullable() });
  const form = renderForm(schema, { defaultValues: { count: 3, day: "2030-03-01" } });
  expect(input("Day")).toHaveDisplayValue("03/01/2030");
  await type("Count", "");
  await type("Day", "");
  expect(await form.submit()).toEqual({ day: null });
});

test("each input has its keyboard and autofill", () => {
  const schema = z.object({
    email: z.email(),
    phone: z.e164(),
    age: z.int().min(0),
    price: z.number().min(0),
    change: z.number(),
  });
  renderForm(schema);
  expect(["Email", "Phone", "Age", "Price", "Change"].map((label) => input(label).props)).toMatchObject([
    { inputMode: "email", autoComplete: "email", autoCapitalize: "none", autoCorrect: false },
    { inputMode: "tel", autoComplete: "tel" },
    { inputMode: "numeric" },
    { inputMode: "decimal" },
    { keyboardType: "numbers-and-punctuation" },
  ]);
  // This device's decimal pad has no comma.
  renderForm(schema, { locale: "de" });
  expect(input("Price").props.keyboardType).toBe("numbers-and-punctuation");
});

test("an amount has its format only while it is not edited", () => {
  one(z.number(), EUROS, { defaultValues: { a: 1200.5 } });
  expect(input("A")).toHaveDisplayValue("€1,200.50");
  fireEvent(input("A"), "focus");
  expect(input("A")).toHaveDisplayValue("1200.5");
});

test("a password is masked until it is shown, and lists its rules", async () => {
  renderForm(z.object({ password: z.string().min(3) }), { fields: { password: { checklist: true } } });
  expect(input("Password").props).toMatchObject({
    secureTextEntry: true,
    autoComplete: "current-password",
    autoCorrect: false,
  });
  await type("Password", "abc");
  await press("Show password");
  expect(input("Password").props.secureTextEntry).toBe(false);
  expect(screen.getByText(/^✓.*3 characters/)).toBeOnTheScreen();
});

test("a boolean is a switch, or a checkbox if it asks for one", async () => {
  const form = renderForm(z.object({ news: z.boolean(), terms: z.literal(true) }), {
    fields: { terms: { widget: "checkbox" } },
  });
  expect(await form.submit()).toBeUndefined();
  await press("Terms", "checkbox");
  expect([await form.submit(), checked("checkbox")]).toEqual([{ news: false, terms: true }, ["Terms"]]);
  fireEvent(screen.getByRole("switch", { name: "News" }), "valueChange", true);
  expect(await form.submit()).toEqual({ news: true, terms: true });
  fireEvent.press(screen.getByText("News"));
  expect(await form.submit()).toEqual({ news: false, terms: true });
});

test.each(["select", "radio", "toggle"])(
  "a %s is radio buttons, which keep a value's type and can be cleared",
  async (widget) => {
    const form = one(z.literal([1, 2]).optional(), { widget });
    await press("2", "radio");
    expect([await form.submit(), checked("radio")]).toEqual([{ a: 2 }, ["2"]]);
    await press("No answer", "radio");
    expect(await form.submit()).toEqual({});
  },
);

test("checkboxes submit in the order that they are listed", async () => {
  const form = one(z.array(z.enum(["x", "y", "z"])));
  for (const name of ["Z", "X", "Y", "Y"]) await press(name, "checkbox");
  expect(await form.submit()).toEqual({ a: ["x", "z"] });
});

const CITIES = ["Accra", "Bern", "Cairo", "Doha", "Essen", "Faro", "Graz", "Zürich"];
const search = (text) => fireEvent.changeText(screen.getByRole("searchbox"), text);

test("past seven options there is a search box, and what is picked stays in sight", async () => {
  one(z.enum(CITIES.slice(1)));
  expect(screen.queryByRole("searchbox")).toBeNull();
  const form = one(z.enum(CITIES));
  expect(screen.getAllByRole("radio")).toHaveLength(7);
  search("zur");
  await press("Zürich", "radio");
  search("x");
  search("");
  expect([await form.submit(), checked("radio")]).toEqual([{ a: "Zürich" }, ["Zürich"]]);
  await press("Show all 8");
  expect(screen.getAllByRole("radio")).toHaveLength(8);
});

test("a search that is left in the box is picked if it is an option, and is an error if not", async () => {
  const form = one(z.enum(CITIES).optional());
  search("Oslo");
  expect([await form.submit(), screen.getByRole("searchbox").props.value]).toEqual([undefined, "Oslo"]);
  search("bern");
  expect(await form.submit()).toEqual({ a: "Bern" });
});

test("a creatable list adds what is typed", async () => {
  const form = one(z.array(z.string()), { creatable: true, options: ["old"] });
  search("new");
  await press("Add “new”");
  expect(await form.submit()).toEqual({ a: ["new"] });
});

test("tags are added by Return, a comma or a submit", async () => {
  const form = one(z.array(z.string()), { widget: "tags" });
  fireEvent.changeText(input("A"), "x, y");
  fireEvent(input("A"), "submitEditing");
  await press("Remove x");
  fireEvent.changeText(input("A"), "z");
  expect(await form.submit()).toEqual({ a: ["y", "z"] });
});

test("a date range is two typed days", async () => {
  const range = z.object({ from: z.iso.date(), to: z.iso.date() }).refine(({ from, to }) => from <= to, "Too early");
  const form = one(range, { widget: "dateRange" });
  await type("From", "3/2/2030");
  await type("To", "3/1/2030");
  expect(errors()).toEqual(["Too early"]);
  await type("To", "3/4/2030");
  expect(await form.submit()).toEqual({ a: { from: "2030-03-02", to: "2030-03-04" } });
});

test("the app's own picker replaces a widget", async () => {
  const date = ({ onChange, accessibilityLabel, accessibilityHint }) => (
    <Button title={accessibilityLabel} accessibilityHint={accessibilityHint} onPress={() => onChange(new Date(0))} />
  );
  const form = one(z.date(), {}, { widgets: { date } });
  await form.submit();
  expect(screen.getByHintText("A is required")).toBeOnTheScreen();
  await press("A");
  expect(await form.submit()).toEqual({ a: new Date(0) });
});

test("a file from the app's picker is uploaded, and a failure can be retried", async () => {
  const upload = jest.fn().mockRejectedValueOnce(new Error()).mockResolvedValue("/files/1");
  const form = one(z.string(), { upload }, { widgets: { file: Picker } });
  await press("Pick A");
  expect(await form.submit()).toBeUndefined();
  await press("Retry");
  expect([await form.submit(), announced()]).toEqual([{ a: "/files/1" }, expect.arrayContaining(["a.png uploaded"])]);
});

test("options load, fail and are asked again", async () => {
  let answer = () => Promise.reject(new Error());
  const form = one(z.string(), { options: () => answer() });
  expect(screen.getByText("Loading…")).toBeOnTheScreen();
  await pause();
  answer = async () => [{ value: "no", label: "Norway" }];
  await press("Retry");
  await press("Norway", "radio");
  expect(await form.submit()).toEqual({ a: "no" });
});

test("a locale words counts, limits and file types without the Intl that Hermes lacks", async () => {
  const upload = Object.assign(async () => "", { accept: ["image/jpeg", ".pdf"] });
  const schema = z.object({
    a: z.string().min(2),
    b: z.number().min(12345.5),
    c: z.bigint().min(20000n),
    d: z.string(),
  });
  const form = renderForm(schema, {
    messages: de,
    defaultValues: { a: "x", b: 1, c: 1n },
    fields: { d: { upload } },
    widgets: { file: Picker },
  });
  await press("Pick D");
  await form.submit(de.submit);
  expect(errors().join()).toMatch(/2 Zeichen.*12\.345,5.*20\.000.*JPEG, PDF/);
});

test.each([
  [{ action: "/api" }, /`action` has no meaning.*onSubmit/],
  [{ warnOnLeave: true }, /isDirty/],
  [{ className: "p-4" }, /`style`/],
  [{ components: {} }, /`theme`/],
  [{ draft: { key: "a" } }, /AsyncStorage/],
  [{ messages: ar }, /@formatjs\/intl-pluralrules/],
  [
    { schema: z.object({ rows: z.array(z.object({ photo: z.file() })) }) },
    /"rows.\*.photo" needs a file picker.*widgets/,
  ],
])("what has no meaning on a phone names its remedy (%#)", (props, message) => {
  const logged = jest.spyOn(console, "error").mockImplementation(() => {});
  expect(() => renderForm(z.object({}), props)).toThrow(message);
  logged.mockRestore();
});
