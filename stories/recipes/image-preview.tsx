import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ logo: z.file().mime(["image/png", "image/svg+xml"]) });

const drawing = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z" fill="#4338ca"/><circle cx="4" cy="4" r="2" fill="#fff"/></svg>`;
const logo = new File([drawing], "logo.svg", { type: "image/svg+xml" });

export function ImagePreview({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm schema={schema} fields={{ logo: { preview: true } }} defaultValues={{ logo }} onSubmit={onSubmit} />
  );
}
