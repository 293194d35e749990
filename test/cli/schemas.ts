import * as z from "zod";

/** What the gallery lacks. */
export const everyKind = z.object({
  count: z.bigint(),
  nickname: z.string().nullish(),
  branch: z.string().default("main"),
  insured: z.boolean().nullable(),
  day: z.date(),
  moment: z.iso.datetime(),
  opens: z.iso.time({ precision: 0 }),
  point: z.tuple([z.number(), z.number()]),
  scores: z.array(z.number()),
  extra: z.json(),
  scan: z.file().optional(),
  version: z.literal(2),
  rooms: z.array(
    z.object({ note: z.string().optional(), beds: z.array(z.object({ size: z.enum(["single", "double"]) })) }),
  ),
});

export const links = z.array(z.url()).min(1);

export const whole = z
  .object({ low: z.int(), high: z.int() })
  .refine(({ low, high }) => low < high, "Low must be below high");

export const oddText = z.object({
  'a"b': z.string().optional(),
  c: z.enum(["</script>", "${x}`"]).meta({ title: '"}</p>{alert(1)} &amp; \\', description: "One\nTwo */" }),
  $d: z.array(z.object({ "`${e}": z.string().optional() })),
});
