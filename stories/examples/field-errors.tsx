import { SchemaForm } from "schemaform";
import * as z from "zod";

const later = <T,>(ms: number, response?: T) => new Promise<T>((done) => setTimeout(done, ms, response));

const schema = z.object({ email: z.email(), coupon: z.string().optional() });

// This stands for your API.
const send = () =>
  later(
    300,
    Response.json(
      { errors: { email: "This address is already in use", coupon: "This coupon has expired" } },
      { status: 422 },
    ),
  );

export function FieldErrorsForm() {
  return <SchemaForm schema={schema} defaultValues={{ email: "name@example.com", coupon: "SPRING" }} onSubmit={send} />;
}
