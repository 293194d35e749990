import { QueryClient, QueryClientProvider, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { SchemaForm } from "schemaform";
import { Button } from "schemaform/ui";
import * as z from "zod";
import { createOrderServer } from "../support/order-server";

const order = z.object({
  customer: z.string().min(2),
  lines: z.array(z.object({ id: z.number().optional(), product: z.string().min(1), quantity: z.int().min(1) })),
});
const queryKey = ["order"];

function OrderEditor({ server, onSaved }) {
  const client = useQueryClient();
  const { data } = useQuery({ queryKey, queryFn: server.get });
  return (
    <SchemaForm
      schema={order}
      values={data}
      disabled={!data}
      fields={{ lines: { itemLabel: "Line" }, "lines.*": { columns: 2 }, "lines.*.id": { hidden: true } }}
      showConflicts
      onAutosave={async (answers) => {
        onSaved(await server.put(answers));
        await client.invalidateQueries({ queryKey });
      }}
    />
  );
}

export function LiveOrder({ onSubmit }: { onSubmit: (saved: unknown) => unknown }) {
  const [{ client, server }] = useState(() => ({ client: new QueryClient(), server: createOrderServer() }));
  return (
    <QueryClientProvider client={client}>
      <OrderEditor server={server} onSaved={onSubmit} />
      <section className="well" aria-label="A second editor">
        <h2>A second editor</h2>
        <div style={{ display: "flex", flexWrap: "wrap", gap: 8, marginTop: 8 }}>
          {Object.entries(server.others).map(([name, change]) => (
            <Button
              key={name}
              variant="outline"
              size="sm"
              // Focus stays in the form, as it would if the change came from another desk.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => (change(), client.invalidateQueries({ queryKey }))}
            >
              {name}
            </Button>
          ))}
        </div>
      </section>
    </QueryClientProvider>
  );
}
