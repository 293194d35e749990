import { SchemaForm } from "schemaform";
import * as z from "zod";

const equipment = z.object({
  title: z.string().min(1),
  category: z.enum(["laptop", "monitor", "phone", "tool"]),
  manufacturer: z.string().optional(),
  model: z.string().optional(),
  serialNumber: z.string().optional(),
  condition: z.enum(["new", "good", "worn", "broken"]).default("new"),
  placement: z.object({
    organisation: z.string().min(1),
    site: z.string().min(1),
    assignee: z.int().nullable(),
    room: z.string().optional(),
  }),
  purchase: z.object({
    supplier: z.string().optional(),
    orderNumber: z.string().optional(),
    bought: z.iso.date().nullable(),
    price: z.number().min(0).nullable(),
    underWarranty: z.boolean(),
    warrantyEnds: z.iso.date().optional(),
  }),
  weight: z.number().positive().optional(),
  labels: z.array(z.string()),
  bookable: z.boolean().meta({ title: "Others can book it" }),
  notes: z.string().max(300).optional(),
});

const SITES: Record<string, string[]> = {
  Logistics: ["North depot", "South depot"],
  Research: ["Field station", "Laboratory"],
};

/** Stands in for a server. */
const reply = <Data,>(data: Data) => new Promise<Data>((done) => setTimeout(done, 300, data));

const teamsAt = (site: string, query: string) =>
  ["Day shift", "Night shift", "Maintenance"]
    .map((team, index) => ({
      value: Object.values(SITES).flat().indexOf(site) * 10 + index,
      label: `${team}, ${site}`,
    }))
    .filter(({ label }) => label.toLowerCase().includes(query.toLowerCase()));

export function EquipmentForm({ onSubmit }: { onSubmit: (data: z.output<typeof equipment>) => unknown }) {
  return (
    <SchemaForm
      schema={equipment}
      fields={{
        "": { columns: 2 },
        placement: { columns: 2 },
        "placement.organisation": { options: () => reply(Object.keys(SITES)) },
        "placement.site": {
          dependsOn: ["organisation"],
          options: ({ values }) => reply(SITES[values.placement?.organisation ?? ""] ?? []),
        },
        "placement.assignee": {
          widget: "combobox",
          dependsOn: ["site"],
          options: ({ values, query }) => reply(values.placement?.site ? teamsAt(values.placement.site, query) : []),
        },
        purchase: { columns: 2 },
        "purchase.price": { prefix: "€" },
        "purchase.warrantyEnds": { when: ({ siblings }) => siblings.underWarranty },
        weight: { suffix: "kg" },
        labels: { widget: "tags", span: 1 },
        bookable: { widget: "switch", span: "full" },
      }}
      submitLabel="Add equipment"
      onSubmit={onSubmit}
    />
  );
}
