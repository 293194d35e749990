import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({
  name: z.string().min(2).meta({ title: "الاسم" }),
  price: z.number().meta({ title: "السعر", suffix: "ريال" }),
  notify: z.boolean().default(true).meta({ title: "التنبيهات", widget: "switch" }),
  links: z.array(z.url()).min(1).meta({ title: "الروابط" }),
});

export function RightToLeftForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return <SchemaForm schema={schema} onSubmit={onSubmit} />;
}
