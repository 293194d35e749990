// What runs inside the sandboxed frame. frame-plugin.js bundles it into one script.
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { createMemoryRouter, RouterProvider } from "react-router";
import { lintSchema, printForm } from "schemaform/tools";
import { console as exampleConsole } from "../site/example-console";
import { tooLargeToDraw } from "./form-size";
import { Result } from "./result";
import { runModule } from "./run-module";

const main = document.querySelector("main");
const root = createRoot(main, { onCaughtError() {} });
const tell = (message) => parent.postMessage(message, "*");
let lastGood = null;
let edition = 0;

/** What an app would have around a page. */
function Providers({ hasRouter, children }) {
  const [{ client, router }] = useState(() => ({
    client: new QueryClient(),
    router: createMemoryRouter([{ path: "*", element: children }]),
  }));
  return (
    <QueryClientProvider client={client}>
      {hasRouter ? children : <RouterProvider router={router} />}
    </QueryClientProvider>
  );
}

function show(code: string) {
  const { schema, component, props } = runModule(code, exampleConsole.log);
  let failure;
  const findings = schema ? lintSchema(schema, props) : [];
  const print =
    schema &&
    !component &&
    ((style, onIgnored) =>
      printForm(schema, {
        style,
        onIgnored,
        fields: props.fields,
        schemaImport: { from: "./schema", name: "schema" },
      }));
  const result = (
    <Providers key={edition++} hasRouter={/\bRouterProvider\b/.test(code)}>
      <Result
        {...{ schema, component, props, findings, print }}
        tooLarge={schema && tooLargeToDraw(schema)}
        onError={(error) => (failure = error)}
      />
    </Providers>
  );
  flushSync(() => root.render(result));
  if (!failure) return void (lastGood = result);
  root.render(lastGood);
  throw failure;
}

addEventListener("message", ({ source, data: { code, dark } }) => {
  if (source !== parent) return;
  document.documentElement.classList.toggle("dark", dark);
  if (code === undefined) return;
  try {
    show(code);
    tell({ ran: code });
  } catch ({ message, line }) {
    tell({ ran: code, error: { message, line } });
  }
});
new ResizeObserver(() => tell({ height: main.offsetHeight })).observe(main);
tell({ ready: true });
