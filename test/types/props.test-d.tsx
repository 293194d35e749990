import {
  SaveButton,
  SchemaField,
  SchemaFields,
  SchemaForm,
  useSchemaField,
  useSchemaRows,
  useSchemaForm,
  type FieldPath,
  type WidgetProps,
} from "schemaform";
import { formRegistry } from "schemaform/core";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";

const order = z.object({
  count: z.string().transform(Number),
  due: z.date().optional(),
  items: z.array(z.object({ price: z.number().default(0) })),
});

test("onSubmit gets the output, and initial values are the input", () => {
  <SchemaForm
    schema={order}
    defaultValues={{ count: "1", items: [{}] }}
    onSubmit={(data, { form }) => {
      expectTypeOf(data).toEqualTypeOf<z.output<typeof order>>();
      expectTypeOf(form.getValues("count")).toEqualTypeOf<string>();
    }}
  />;
  <SchemaForm
    schema={mini.object({ n: mini.number() })}
    onSubmit={(data) => expectTypeOf(data.n).toEqualTypeOf<number>()}
  />;
  // @ts-expect-error -- the output's type is not the input's
  <SchemaForm schema={order} defaultValues={{ count: 1 }} />;
  // @ts-expect-error -- a form needs a schema
  <SchemaForm />;
});

test("a wrong path does not compile", () => {
  <SchemaForm
    schema={order}
    fields={{ "items.*.price": { prefix: "$" }, due: { when: ({ values }) => values.count?.length } }}
  />;
  // @ts-expect-error -- no such key
  <SchemaForm schema={order} fields={{ "items.*.cost": {} }} />;
  // @ts-expect-error -- no such metadata
  <SchemaForm schema={order} fields={{ due: { lable: "Due" } }} />;
  // @ts-expect-error -- no such answer
  <SchemaForm schema={order} fields={{ due: { when: ({ values }) => values.cuont } }} />;
});

test("paths cover unions, tuples, records, sets and recursion", () => {
  const schema = z.object({
    by: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("a"), x: z.date() }),
      z.object({ kind: z.literal("b") }),
    ]),
    point: z.tuple([z.number(), z.number()]),
    env: z.record(z.string(), z.object({ v: z.file() })),
    ids: z.set(z.number()),
    loose: z.looseObject({ k: z.string() }).nullable(),
  });
  const paths: FieldPath<typeof schema>[] = ["by.kind", "by.x", "point.1", "env.*.v", "ids.*", "loose.k"];
  // @ts-expect-error -- past the tuple's end
  paths.push("point.2");
  // @ts-expect-error -- a date has no parts
  paths.push("by.x.getTime");
  const tree = z.object({
    name: z.string(),
    get children() {
      return z.array(tree);
    },
  });
  <SchemaForm schema={tree} fields={{ "children.*.children.*.name": {} }} />;
  expectTypeOf(schema).not.toBeAny();
});

test("useSchemaForm carries the schema to the element", () => {
  function Order() {
    const form = useSchemaForm({ schema: order });
    expectTypeOf(form.watch("items.0.price")).toEqualTypeOf<number | undefined>();
    return <SchemaForm form={form} onSubmit={(data) => expectTypeOf(data.count).toEqualTypeOf<number>()} />;
  }
  <Order />;
});

test("a widget may be typed for its own value, and the registry checks its metadata", () => {
  const Stars = ({ value }: WidgetProps<number>) => <>{value?.toFixed()}</>;
  <SchemaForm schema={order} widgets={{ stars: Stars }} registry={z.registry<{ label: string }>()} />;
  z.string().register(formRegistry, {
    label: "A",
    labelContent: <b>A</b>,
    addon: ({ setValue }) => <button onClick={() => setValue("a")} />,
    format: { style: "percent" },
    when: ({ values }) => values.other,
    options: ({ query }) => [query],
  });
  // @ts-expect-error -- no such metadata
  z.string().register(formRegistry, { lable: "A" });
});

test("a form object gives names their types, and without one any name compiles", () => {
  function Order({ name }: { name: string }) {
    const form = useSchemaForm({ schema: order });
    expectTypeOf(useSchemaField("items.0.price", form).value).toEqualTypeOf<number | undefined>();
    expectTypeOf(useSchemaField(name).value).toBeUnknown();
    const { rows, add } = useSchemaRows("items", form);
    add({ price: 1 });
    // @ts-expect-error -- a price is a number
    add({ price: "1" });
    // @ts-expect-error -- no such key
    useSchemaField("items.0.cost", form);
    return (
      <SchemaForm form={form}>
        <SchemaField name={name} label="Any" />
        <SchemaField form={form} name={`${rows[0]!.name}.price`} when={({ values }) => values.count?.length} />
        <SchemaFields only={[name]} />
        <SchemaFields form={form} except={["items.*.price"]} />
        {/* @ts-expect-error -- no such key */}
        <SchemaField form={form} name="cuont" />
        {/* @ts-expect-error -- no such key */}
        <SchemaFields form={form} only={["cuont"]} />
        <SaveButton form={form} onSave={(values) => expectTypeOf(values.count).toEqualTypeOf<string | undefined>()} />
      </SchemaForm>
    );
  }
  <Order name="count" />;
});
