"use client";

import { useActionState } from "react";
import { useFormStatus } from "react-dom";
import { SchemaFields, SchemaForm, SubmitButton } from "schemaform";
import { post } from "../../lib/schemas";
import { publish, revise, saveDraft, suggest, update } from "./actions";

const Status = () => <p role="status">{useFormStatus().pending && "Sending…"}</p>;

export default function PostsPage() {
  const [result, dispatch] = useActionState(revise, undefined);
  return (
    <>
      <h1>Each kind of action</h1>
      <h2>A plain action, and buttons that differ</h2>
      <SchemaForm aria-label="Plain" schema={post} action={publish}>
        <SchemaFields />
        <div style={{ display: "flex", flexWrap: "wrap", gap: 8 }}>
          <SubmitButton>Publish</SubmitButton>
          <SubmitButton name="when" value="later" variant="outline">
            Schedule
          </SubmitButton>
          <SubmitButton formAction={saveDraft} variant="outline">
            Save draft
          </SubmitButton>
        </div>
        <Status />
      </SchemaForm>
      <h2>A bound action</h2>
      <SchemaForm aria-label="Bound" schema={post} action={update.bind(null, 1)} />
      <h2>One whose post has gone</h2>
      <SchemaForm aria-label="Gone" schema={post} action={update.bind(null, 2)} />
      <h2>Your own useActionState</h2>
      <SchemaForm aria-label="Stateful" schema={post} action={dispatch} result={result}>
        <SchemaFields />
        <div>
          <SubmitButton />
        </div>
        <Status />
      </SchemaForm>
      <h2>From formAction</h2>
      <SchemaForm aria-label="Checked" schema={post} action={suggest} />
    </>
  );
}
