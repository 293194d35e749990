import { useRef } from "react";
import { SchemaForm } from "schemaform";
import { Button } from "schemaform/ui";
import * as z from "zod";

const schema = z.object({ name: z.string().min(1) });

export function FormInADialog({ onSubmit }: { onSubmit: (data: unknown) => unknown }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const close = () => dialog.current?.close();
  return (
    <div>
      <Button onClick={() => dialog.current?.showModal()}>New project</Button>
      <dialog ref={dialog} aria-label="New project" className="native-dialog">
        <SchemaForm
          schema={schema}
          onSubmit={onSubmit}
          onSuccess={close}
          resetOnSuccess
          buttons={
            <Button type="button" variant="outline" onClick={close}>
              Cancel
            </Button>
          }
        />
      </dialog>
    </div>
  );
}
