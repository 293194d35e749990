import { useState } from "react";
import { createMemoryRouter, Link, RouterProvider, useBlocker, useNavigate } from "react-router";
import { SchemaForm, useSchemaForm } from "schemaform";
import { Button } from "schemaform/ui";
import * as z from "zod";

const schema = z.object({ name: z.string().min(1) });

function EditPage() {
  const form = useSchemaForm({ schema, defaultValues: { name: "Website" } });
  const blocker = useBlocker(form.formState.isDirty);
  const navigate = useNavigate();
  return (
    <>
      <SchemaForm
        form={form}
        onSubmit={() => undefined}
        onSuccess={() => void navigate("/done")}
        buttons={
          <Button type="button" variant="outline" onClick={() => void navigate("/done")}>
            Cancel
          </Button>
        }
      />
      {blocker.state === "blocked" && (
        <p role="alert">
          You have unsaved changes.{" "}
          <Button size="sm" variant="outline" onClick={() => blocker.proceed()}>
            Leave anyway
          </Button>
        </p>
      )}
    </>
  );
}

export function BlockNavigation() {
  const [router] = useState(() =>
    createMemoryRouter([
      { path: "/", element: <EditPage /> },
      {
        path: "/done",
        element: (
          <Link to="/" style={{ color: "inherit" }}>
            Edit again
          </Link>
        ),
      },
    ]),
  );
  return <RouterProvider router={router} />;
}
