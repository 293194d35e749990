import { QueryClient, QueryClientProvider, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { SchemaForm } from "schemaform";
import { Button } from "schemaform/ui";
import * as z from "zod";

export const schema = z.object({
  customer: z.string().min(2),
  lines: z.array(z.object({ id: z.number().optional(), product: z.string().min(1), quantity: z.int().min(1) })),
});
const queryKey = ["order"];

const delay = () => new Promise((done) => setTimeout(done, 400));

/** Stands in for an API with one order. It trims text, gives new lines their ids, and responds slowly. */
function createOrderServer() {
  let lastId = 2;
  let order = {
    customer: "Harbour Café",
    lines: [
      { id: 1, product: "Espresso beans", quantity: 4 },
      { id: 2, product: "Oat milk", quantity: 12 },
    ],
  };
  return {
    async get() {
      const read = structuredClone(order);
      await delay();
      return read;
    },
    async put({ customer, lines }: z.output<typeof schema>) {
      await delay();
      order = {
        customer: customer.trim(),
        lines: lines.map(({ id = ++lastId, product, quantity }) => ({ id, product: product.trim(), quantity })),
      };
      return structuredClone(order);
    },
    /** What somebody else does to the same order. */
    others: {
      "Rename the customer": () =>
        (order.customer = order.customer === "Harbour Café" ? "Harbour Café & Bakery" : "Harbour Café"),
      "Add a line": () => order.lines.unshift({ id: ++lastId, product: "Paper cups", quantity: 500 }),
      "Reverse the lines": () => order.lines.reverse(),
    },
  };
}

function OrderEditor({
  server,
  onSaved,
}: {
  server: ReturnType<typeof createOrderServer>;
  onSaved: (saved: unknown) => unknown;
}) {
  const client = useQueryClient();
  const { data } = useQuery({ queryKey, queryFn: server.get });
  return (
    <SchemaForm
      schema={schema}
      values={data}
      disabled={!data}
      fields={{ lines: { itemLabel: "Line" }, "lines.*": { columns: 2 }, "lines.*.id": { hidden: true } }}
      showConflicts
      onAutosave={async (data) => {
        onSaved(await server.put(data));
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
