import { QueryClient, useMutation, useQuery } from "@tanstack/react-query";
import { SchemaForm } from "schemaform";
import * as z from "zod";

const schema = z.object({ name: z.string().min(1) });

// These stand for your API and your app's client.
let project = { name: "Website" };
const fetchProject = async () => project;
const saveProject = async (data: z.output<typeof schema>) => (project = data);
const client = new QueryClient();

export function TanStackQuery() {
  const { data } = useQuery({ queryKey: ["project"], queryFn: fetchProject }, client);
  const { mutateAsync } = useMutation(
    { mutationFn: saveProject, onSuccess: (saved) => client.setQueryData(["project"], saved) },
    client,
  );
  return (
    <SchemaForm
      schema={schema}
      values={data}
      onSubmit={async (edited) => {
        await mutateAsync(edited);
        return { success: true, message: "Saved." };
      }}
    />
  );
}
