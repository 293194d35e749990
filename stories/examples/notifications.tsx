import { SchemaForm } from "schemaform";
import * as z from "zod";

export const notifications = z.discriminatedUnion("channel", [
  z.object({
    channel: z.literal("email"),
    address: z.email(),
    digest: z.enum(["instant", "daily", "weekly"]).default("daily"),
  }),
  z
    .object({
      channel: z.literal("sms"),
      phone: z.e164().describe("With the country code."),
      quietFrom: z.iso.time().optional(),
    })
    .meta({ title: "Text message" }),
  z
    .object({
      channel: z.literal("push"),
      devices: z.array(z.enum(["phone", "tablet", "desktop"])).min(1),
      sound: z.boolean(),
    })
    .meta({ title: "Push notification" }),
  z.object({ channel: z.literal("none") }).meta({ title: "Do not notify me" }),
]);

export function NotificationsForm({ onSubmit }: { onSubmit: (data: z.output<typeof notifications>) => unknown }) {
  return (
    <SchemaForm
      schema={notifications}
      defaultValues={{ channel: "email" }}
      fields={{
        channel: { label: "How should we reach you?", widget: "radio" },
        sound: { label: "Play a sound", widget: "switch" },
      }}
      submitLabel="Save settings"
      onSubmit={onSubmit}
    />
  );
}
