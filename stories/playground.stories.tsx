import { Playground as Page } from "./playground/playground";

export default { title: "Playground", tags: ["page"], parameters: { wide: true } };

/** A link can name a sample of the docs. It cannot carry code of its own. */
async function linkedSample() {
  const name = new URLSearchParams(location.search).get("sample");
  const samples = name ? (await import("virtual:samples")).default : {};
  return { text: Object.hasOwn(samples, name) ? samples[name] : undefined };
}

export const Playground = { loaders: [linkedSample], render: (_, { loaded }) => <Page initialText={loaded.text} /> };
