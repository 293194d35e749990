import { cpSync, readFileSync } from "node:fs";
import { once } from "node:events";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { bin, manifest, run, writeFiles } from "./workspace.js";

const exactly = (react, form, zod, types, domTypes) => ({
  react,
  "react-dom": react,
  "react-hook-form": form,
  zod,
  "@types/react": types,
  "@types/react-dom": domTypes,
});

/** The ends and the middle of the peer ranges. */
export const PEERS = {
  oldest: exactly("18.3.1", "7.55.0", "3.25.76", "18.3.33", "18.3.7"),
  middle: exactly("19.2.9", "7.72.1", "4.3.4", "19.2.6", "19.2.7"),
};

export const specs = (versions) => Object.entries(versions).map((pair) => pair.join("@"));
export const current = (...names) => Object.fromEntries(names.map((name) => [name, manifest.devDependencies[name]]));
export const NEWEST = current(...Object.keys(PEERS.oldest));

/** Makes a Vite app with these versions, and then installs the library into it from `source`. Gives what that printed. */
export async function createApp(folder, source, versions, files, manager = "npm") {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: "react-jsx",
    module: "preserve",
    types: ["vite/client"],
    paths: { "@/*": ["./*"] },
  };
  cpSync(join(import.meta.dirname, "app"), folder, { recursive: true });
  writeFiles(folder, {
    "package.json": { private: true, type: "module" },
    "tsconfig.json": { compilerOptions },
    ...files,
  });
  const add = manager === "npm" ? ["npm", "install"] : [bin("pnpm"), "add", "--strict-peer-dependencies"];
  await run(folder, ...add, "--save-exact", ...specs({ ...versions, ...current("vite", "typescript") }));
  return run(folder, ...add, source);
}

export const PLAIN = {
  "main.tsx": `import { createRoot } from "react-dom/client";
    import "schemaform/styles.css";
    import { Form } from "./form";
    createRoot(document.getElementById("root")!).render(<Form />);`,
};

const THEME = {
  background: "rgb(255, 255, 255)",
  foreground: "rgb(10, 10, 10)",
  popover: "rgb(255, 255, 255)",
  primary: "rgb(30, 64, 175)",
  "primary-foreground": "rgb(250, 250, 250)",
  muted: "rgb(245, 245, 245)",
  "muted-foreground": "rgb(100, 100, 100)",
  accent: "rgb(240, 240, 240)",
  destructive: "rgb(190, 18, 60)",
  border: "rgb(229, 229, 229)",
  input: "rgb(120, 130, 140)",
  ring: "rgb(59, 130, 246)",
};
const declare = (line) => Object.entries(THEME).map(line).join("\n");

export const SHADCN = {
  "main.tsx": `import { createRoot } from "react-dom/client";
    import "./app.css";
    import "schemaform/styles.css";
    import { components } from "./components/schemaform";
    import { Form } from "./form";
    createRoot(document.getElementById("root")!).render(<Form components={location.search ? components : undefined} />);`,
  "app.css": `@import "tailwindcss";
    @custom-variant dark (&:is(.dark *));
    :root { --radius: 1rem; ${declare(([name, color]) => `--${name}: ${color};`)} }
    @theme inline { --radius-md: calc(var(--radius) - 2px); ${declare(([name]) => `--color-${name}: var(--${name});`)} }
    @layer base { * { @apply border-border outline-ring/50; } }`,
  "vite.config.js": `import tailwindcss from "@tailwindcss/vite"; export default { plugins: [tailwindcss()] };`,
  "components.json": {
    style: "new-york",
    rsc: false,
    tsx: true,
    tailwind: { config: "", css: "app.css", baseColor: "", cssVariables: true },
    aliases: { components: "@/components", utils: "@/lib/utils", ui: "@/components/ui" },
  },
};

/** The stylesheet comes first, so that a framework's reset has every chance to win. */
const under = (framework, css = "") => ({
  "main.tsx": `import { createRoot } from "react-dom/client";
    import "schemaform/unlayered.css";
    ${framework}
    import "./app.css";
    import { EveryPart } from "./every-part";
    createRoot(document.getElementById("root")!).render(<EveryPart />);`,
  "app.css": `${css} #root { width: 700px; font: 16px/1.5 sans-serif }`,
});

export const FRAMEWORKS = {
  none: under(""),
  bootstrap: under(`import "bootstrap/dist/css/bootstrap.css";`),
  tailwind3: {
    ...under(
      "",
      `@tailwind base; @tailwind components; @tailwind utilities; @layer base { :root { --background: 0 0% 100%; --foreground: 222 84% 5%; --primary: 240 100% 40% } }`,
    ),
    "postcss.config.js": `export default { plugins: { tailwindcss: { content: ["./index.html"] } } };`,
  },
};

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Type-checks and builds an app, and serves it on loopback under a policy with no unsafe source. */
export async function serve(folder) {
  await run(folder, "npx", "tsc");
  await run(folder, "npx", "vite", "build");
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const file = pathname.startsWith("/assets/") ? pathname : "index.html";
    response.writeHead(200, { "content-type": TYPES[extname(file)], "content-security-policy": "default-src 'self'" });
    response.end(readFileSync(join(folder, "dist", file)));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return `http://127.0.0.1:${server.unref().address().port}/`;
}
