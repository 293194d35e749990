import { SchemaForm } from "schemaform";
import { fromYup } from "schemaform/yup";
import * as yup from "yup";

const schema = fromYup(
  yup.object({
    firm: yup.boolean().label("I am buying for a firm"),
    vat: yup.string().when("firm", { is: true, then: (own) => own.required("A firm needs a VAT number") }),
  }),
);

export function YupForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
