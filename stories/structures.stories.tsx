import { example } from "./support/example";

export default { title: "Examples/Schema types" };

export const Objects = example("objects");
export const OptionalSection = example("optional-section");
export const Intersection = example("intersection");
export const Tuple = example("tuple");
export const ListOfValues = example("list-of-values");
export const ListOfObjects = example("list-of-objects");
export const Records = example("records");
export const SetAndMap = example("set-and-map");
export const TaggedUnion = example("tagged-union");
export const PlainUnion = example("plain-union");
export const Recursion = example("recursion");
export const ValuesThatDoNotFit = example("values-that-do-not-fit");
export const RowsOfOneKey = example("rows-of-one-key");
export const GuessedFromNames = example("guessed-from-names");
