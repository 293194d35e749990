import { type } from "arktype";
import { SchemaForm } from "schemaform";
import { fromJsonSchema } from "schemaform/json-schema";
import { fromStandardSchema } from "schemaform/standard-schema";
import { fromValibot } from "schemaform/valibot";
import { fromYup } from "schemaform/yup";
import { fromZod3 } from "schemaform/zod3";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as yup from "yup";
import { z } from "zod/v3";

test("onSubmit gets the original's output, and the values and paths are its input's", () => {
  const old = fromZod3(z.object({ count: z.string().transform(Number) }));
  <SchemaForm
    schema={old}
    defaultValues={{ count: "1" }}
    onSubmit={(data) => expectTypeOf(data).toEqualTypeOf<{ count: number }>()}
  />;
  // @ts-expect-error -- no such key
  <SchemaForm schema={old} fields={{ cuont: {} }} />;
  <SchemaForm
    schema={fromValibot(v.object({ count: v.pipe(v.string(), v.transform(Number)) }))}
    defaultValues={{ count: "1" }}
    onSubmit={(data) => expectTypeOf(data).toEqualTypeOf<{ count: number }>()}
  />;
  <SchemaForm
    schema={fromYup(yup.object({ count: yup.number().required() }))}
    onSubmit={(data) => expectTypeOf(data).toEqualTypeOf<{ count: number }>()}
  />;
  <SchemaForm
    schema={fromStandardSchema(type({ count: "string.numeric.parse" }))}
    defaultValues={{ count: "1" }}
    onSubmit={(data) => expectTypeOf(data).toEqualTypeOf<{ count: number }>()}
  />;
  <SchemaForm
    schema={fromJsonSchema<{ count: number }>({})}
    onSubmit={(data) => expectTypeOf(data).toEqualTypeOf<{ count: number }>()}
  />;
  <SchemaForm schema={fromJsonSchema({})} fields={{ any: {} }} onSubmit={(data) => expectTypeOf(data).toBeUnknown()} />;
});
