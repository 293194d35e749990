import { build } from "esbuild";

const ID = "virtual:playground-frame";

/** Gives frame.tsx and all that it imports as one script, since a frame with no origin can load none from ours. */
export const playgroundFrame = (alias) => ({
  name: "playground-frame",
  resolveId: (id) => (id === ID ? `\0${ID}` : null),
  async load(id) {
    if (id !== `\0${ID}`) return null;
    const own = {
      name: "alias",
      setup: ({ onResolve }) =>
        onResolve({ filter: /^schemaform/ }, ({ path }) => ({
          path: alias.find(({ find }) => find.test(path)).replacement,
        })),
    };
    const { outputFiles } = await build({
      entryPoints: [`${import.meta.dirname}/frame.tsx`],
      alias: { "react-native": "react-native-web" },
      define: { "process.env.NODE_ENV": '"production"' },
      ...{ bundle: true, minify: true, jsx: "automatic", write: false, plugins: [own] },
    });
    return `export default ${JSON.stringify(outputFiles[0].text)};`;
  },
});
