import * as Dialog from "@radix-ui/react-dialog";
import { useEffect, useState } from "react";
import { SchemaForm, SchemaFields, SubmitButton } from "schemaform";
import { Button } from "schemaform/ui";
import * as z from "zod";

export const project = z.object({
  title: z.string().min(1),
  budget: z.number().nullable(),
  visibility: z.enum(["private", "team", "public"]),
});

type Project = z.output<typeof project>;

/** Stands in for a query that takes a moment. */
function useProject() {
  const [data, setData] = useState<Project>();
  useEffect(() => {
    const timer = setTimeout(() => setData({ title: "Website relaunch", budget: 12000, visibility: "team" }), 800);
    return () => clearTimeout(timer);
  }, []);
  return data;
}

function ProjectForm({ onSubmit }: { onSubmit: (data: Project) => unknown }) {
  return (
    <SchemaForm schema={project} values={useProject()} fields={{ budget: { prefix: "€" } }} onSubmit={onSubmit}>
      <SchemaFields />
      <div className="bar end">
        <Dialog.Close asChild>
          <Button type="button" variant="outline">
            Cancel
          </Button>
        </Dialog.Close>
        <SubmitButton>Save</SubmitButton>
      </div>
    </SchemaForm>
  );
}

export function EditDialog({ onSubmit }: { onSubmit: (data: Project) => unknown }) {
  const [open, setOpen] = useState(false);
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <div>
        <Dialog.Trigger asChild>
          <Button variant="outline">Edit project</Button>
        </Dialog.Trigger>
      </div>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="dialog">
          <Dialog.Title>Edit project</Dialog.Title>
          <Dialog.Description className="faint">
            The saved values arrive late. Whatever you have typed by then stays.
          </Dialog.Description>
          <ProjectForm
            onSubmit={async (data) => {
              await onSubmit(data);
              setOpen(false);
            }}
          />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
