import { example } from "./support/example";
import { steps } from "./support/play";

export default { title: "Examples/Open widgets" };

export const LongCombobox = example("long-combobox", {
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole("combobox", { name: /Languages/ }, { timeout: 5000 }), "an");
  },
});

export const OpenCalendar = example("open-calendar", { play: (context) => steps(context).press(/calendar/) });

export const DateRangePicker = example("date-range-picker", { play: (context) => steps(context).press(/calendar/) });
