import { example } from "./support/example";

export default { title: "Examples/Customising" };

export const Columns = example("columns");
export const OwnWidget = example("own-widget");
export const OwnComponents = example("own-components");
export const OwnLayout = example("own-layout");
export const FieldWrittenByHand = example("field-written-by-hand");
export const ReadOnly = example("read-only");
export const OnlyThePartsYouNeed = example("only-the-parts-you-need");
