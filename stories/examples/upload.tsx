import { SchemaForm } from "schemaform";
import * as z from "zod";

const later = <T,>(ms: number, response?: T) => new Promise<T>((done) => setTimeout(done, ms, response));

async function upload(
  file: File,
  { signal, onProgress }: { signal: AbortSignal; onProgress: (fraction: number) => void },
) {
  for (let step = 1; step <= 20 && !signal.aborted; step++) {
    await later(250);
    onProgress(step / 20);
    if (file.name.includes("broken")) throw new Error("The connection dropped");
  }
  return `https://example.com/files/${encodeURIComponent(file.name)}`;
}

const schema = z.object({ documents: z.array(z.url()).describe("A file with “broken” in its name fails.") });

export function UploadForm({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  return (
    <SchemaForm
      schema={schema}
      defaultValues={{ documents: ["https://example.com/files/contract.pdf"] }}
      fields={{ documents: { upload } }}
      onSubmit={onSubmit}
    />
  );
}
