import * as z from "zod";

const size = z.enum(["small", "large"]);
const file = new File(["hello"], "hello.txt", { type: "text/plain" });

/**
 * One case for each widget. `saved` is an answer to load. `keys`, pressed from a blank control, give `typed`. A name
 * between braces is a key that is no character, and a bar is where a date moves on to its next part.
 */
export const WIDGETS = {
  text: { schema: z.string().min(1), saved: "Ada", keys: "Grace", typed: "Grace" },
  textarea: { schema: z.string().min(1), saved: "Ada", keys: "a{Enter}b", typed: "a\nb" },
  password: { schema: z.string().min(1), saved: "secret", keys: "hunter2", typed: "hunter2" },
  number: { schema: z.number(), saved: 7, keys: "-1.05", typed: -1.05 },
  slider: { schema: z.int().min(0).max(10), saved: 7, keys: "{ArrowRight}{ArrowRight}", typed: 2 },
  checkbox: { schema: z.literal(true), saved: true, keys: " ", typed: true },
  switch: { schema: z.literal(true), saved: true, keys: " ", typed: true },
  select: { schema: size, saved: "large", keys: "s", typed: "small" },
  radio: { schema: size, saved: "large", keys: " ", typed: "small" },
  checkboxes: { schema: z.array(size).min(1), saved: ["large"], keys: " ", typed: ["small"] },
  combobox: { schema: size, saved: "large", keys: "sm{Enter}", typed: "small" },
  tags: { schema: z.array(z.string()).min(1), saved: ["old"], keys: "red{Enter}blue,", typed: ["red", "blue"] },
  date: { schema: z.iso.date(), saved: "2020-01-02", keys: "03|15|2024", typed: "2024-03-15" },
  time: { schema: z.iso.time(), saved: "14:00", keys: "09|30|A", typed: "09:30" },
  datetime: {
    schema: z.iso.datetime({ local: true }),
    saved: "2020-01-02T14:00:00",
    keys: "03|15|2024|09|30|A",
    typed: "2024-03-15T09:30:00",
  },
  color: { schema: z.string().min(1), saved: "#336699", keys: "#ff0000", typed: "#ff0000" },
  json: { schema: z.array(z.int()), saved: [1], keys: "[2, 3]", typed: [2, 3] },
  otp: { schema: z.string().length(6), saved: "111222", keys: "012345", typed: "012345" },
  toggle: { schema: size, saved: "large", keys: " ", typed: "small" },
  calendar: { schema: z.iso.date(), saved: "2020-01-02", keys: "3/15/2024", typed: "2024-03-15" },
  dateRange: {
    schema: z.object({ from: z.iso.date(), to: z.iso.date() }),
    saved: { from: "2020-01-02", to: "2020-01-03" },
    keys: "3/15/2024{Tab}3/18/2024",
    typed: { from: "2024-03-15", to: "2024-03-18" },
  },
  file: { schema: z.file(), saved: file, keys: "", typed: file },
};
