import { createRoot } from "react-dom/client";
import { SchemaForm } from "schemaform";
import * as z from "zod";
import { WIDGETS } from "../support/widgets";

const text = z.string().min(1);
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));
const line = z.object({ item: text, quantity: z.int() });
const lines = [
  { item: "Lamp", quantity: 1 },
  { item: "Bulb", quantity: 6 },
];
const isFree = (name) => new Promise((resolve) => setTimeout(() => resolve(name !== "taken"), 300));

/** The forms that the suites open, by the page's query. */
const FORMS = {
  ...Object.fromEntries(
    Object.entries(WIDGETS).map(([widget, { schema }]) => [
      widget,
      { schema: z.object({ answer: schema }), fields: { answer: { widget } } },
    ]),
  ),
  savedDate: { schema: z.object({ answer: z.iso.date().nullable() }), defaultValues: { answer: "2024-03-15" } },
  money: {
    schema: z.object({ answer: z.number() }),
    defaultValues: { answer: 1200 },
    fields: { answer: { format: { style: "currency", currency: "USD" } } },
  },
  contact: { schema: z.object({ name: text, email: z.email() }) },
  username: { schema: z.object({ username: text.refine(isFree, "That one is in use"), city: z.string() }) },
  rows: { schema: z.object({ lines: z.array(line) }), defaultValues: { lines } },
  table: {
    schema: z.object({ lines: z.array(line) }),
    defaultValues: { lines },
    fields: { lines: { layout: "table" } },
  },
  tabs: {
    schema: z.object({ name: z.string(), city: text }),
    fields: {
      "": {
        groupAs: "tabs",
        groups: [
          { title: "Person", fields: ["name"] },
          { title: "Address", fields: ["city"] },
        ],
      },
    },
  },
  wizard: {
    schema: z.object({ delivery: z.enum(["post", "courier"]), street: z.string() }),
    fields: { delivery: { widget: "radio" } },
    steps: [
      { title: "How", fields: ["delivery"] },
      { title: "Where", fields: ["street"] },
    ],
  },
  long: {
    schema: z.object({
      ...Object.fromEntries(many(120, (n) => [`field${n}`, text])),
      lines: z.array(z.object({ item: text })),
    }),
    defaultValues: { lines: many(60, () => ({ item: "a" })) },
  },
};

Object.assign(window, { WIDGETS });
createRoot(document.querySelector("main")).render(
  <>
    <input aria-label="Before" id="before" />
    <SchemaForm
      {...FORMS[location.search.slice(1)]}
      onSubmit={({ answer }) =>
        void Object.assign(window, { submitted: answer instanceof File ? answer.name : answer })
      }
    />
  </>,
);
