import { example } from "./support/example";
import { steps } from "./support/play";

export default { title: "Examples/Layout" };

export const Sections = example("sections");
export const Cards = example("cards");

export const Tabs = example("tabs", { play: (context) => steps(context).press("Submit") });

export const Accordion = example("accordion");

export const LabelsAndOptions = example("labels-and-options", {
  play: (context) => steps(context).press("More about priority"),
});

export const RowsOfYourOwn = example("rows-of-your-own");
