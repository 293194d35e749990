import { useState } from "react";
import { SchemaForm } from "schemaform";
import * as z from "zod";
import { Demo } from "./support/demo";
import { steps } from "./support/play";
import { ownSource } from "./support/source";

const later = (ms, reply?) => new Promise((done) => setTimeout(done, ms, reply));

/** What a person sees for each thing that a server may say. */
export default {
  title: "Submitting",
  render: ({ reply, ...args }) => <Demo {...args} onSubmit={reply} />,
  args: {
    schema: z.object({ email: z.email(), coupon: z.string().optional() }),
    defaultValues: { email: "name@example.com", coupon: "SPRING" },
  },
  parameters: ownSource,
};

const submitsAndSees = (text?) => async (context) => {
  const { press, sees } = steps(context);
  await press("Submit");
  if (text) await sees(text);
};

export const Pending = { args: { reply: () => later(20_000) }, play: submitsAndSees() };

/** A router's `submit()` resolves to nothing, and the response arrives later as data. Pass that data as `result`. */
export const ResponseFromARouter = {
  render: function Page({ schema, defaultValues }) {
    const [result, setResult] = useState();
    const submit = () => later(300, { fieldErrors: { coupon: ["That coupon has expired"] } }).then(setResult);
    return <SchemaForm schema={schema} defaultValues={defaultValues} onSubmit={submit} result={result} />;
  },
  play: submitsAndSees("That coupon has expired"),
};

export const FieldErrors = {
  args: {
    reply: () =>
      later(
        300,
        Response.json(
          { errors: { email: "This address is already in use", coupon: "This coupon has expired" } },
          { status: 422 },
        ),
      ),
  },
  play: submitsAndSees(/already in use/),
};

export const NetworkFailure = {
  args: { reply: () => later(300).then(() => Promise.reject(new TypeError("Failed to fetch"))) },
  play: submitsAndSees(/could not reach/),
};

export const Success = {
  args: { reply: () => later(300, { success: true, message: "Thank you. Your receipt is on its way." }) },
  play: submitsAndSees(/Thank you/),
};

/** Stands in for `xhrUpload("/api/files")`. */
async function upload(file, { signal, onProgress }) {
  for (let step = 1; step <= 20 && !signal.aborted; step++) {
    await later(250);
    onProgress(step / 20);
    if (file.name.includes("broken")) throw new Error("The connection dropped");
  }
  return `https://example.com/files/${encodeURIComponent(file.name)}`;
}

export const Upload = {
  args: {
    schema: z.object({ documents: z.array(z.url()).describe("A file with “broken” in its name fails.") }),
    defaultValues: { documents: ["https://example.com/files/contract.pdf"] },
    fields: { documents: { upload } },
  },
  async play(context) {
    const { control, sees } = steps(context);
    await context.userEvent.upload(
      control("Documents"),
      ["invoice.pdf", "broken-scan.pdf"].map((name) => new File(["x".repeat(64_000)], name)),
    );
    await sees(/could not be uploaded/);
  },
};
