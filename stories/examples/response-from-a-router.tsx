import { useState } from "react";
import { SchemaForm } from "schemaform";
import * as z from "zod";

const later = <T,>(ms: number, response?: T) => new Promise<T>((done) => setTimeout(done, ms, response));

const schema = z.object({ email: z.email(), coupon: z.string().optional() });

/** A router's `submit()` resolves to nothing, and the response arrives later as data. Pass that data as `result`. */
export function ResponseFromARouterForm() {
  const [result, setResult] = useState<object>();
  const submit = () => later<object>(300, { fieldErrors: { coupon: ["That coupon has expired"] } }).then(setResult);
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ email: "name@example.com", coupon: "SPRING" }}
      onSubmit={submit}
      result={result}
    />
  );
}
