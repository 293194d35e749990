import { Demo } from "./demo";

const MODULES = import.meta.glob("../examples/*.tsx");
const SOURCES = import.meta.glob<string>("../examples/*.tsx", { query: "?raw", import: "default", eager: true });

/** The story of a module in stories/examples. It renders the module's component, and shows the whole file as its code. */
export function example(name: string, { parameters = {}, ...story } = {}) {
  const path = `../examples/${name}.tsx`;
  return {
    loaders: [async () => ({ form: Object.values(await MODULES[path]()).find((each) => typeof each === "function") })],
    render: (_, { loaded }) => <Demo form={loaded.form} />,
    parameters: { ...parameters, docs: { source: { code: SOURCES[path], language: "tsx" } } },
    ...story,
  };
}
