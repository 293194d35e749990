// What runs inside the sandboxed frame. frame-plugin.js bundles it into one script.
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { lintSchema } from "schemaform/tools";
import { tooLargeToDraw } from "./form-size";
import { Result } from "./result";
import { runModule } from "./run-module";

const main = document.querySelector("main");
const root = createRoot(main, { onCaughtError() {} });
const tell = (message) => parent.postMessage(message, "*");
let lastGood = null;
let edition = 0;

function show(code: string) {
  const { schema, props } = runModule(code);
  let refusal;
  const findings = lintSchema(schema, props);
  const result = (
    <Result
      key={edition++}
      {...{ schema, props, findings }}
      tooLarge={tooLargeToDraw(schema)}
      onError={(error) => (refusal = error)}
    />
  );
  flushSync(() => root.render(result));
  if (!refusal) return void (lastGood = result);
  root.render(lastGood);
  throw refusal;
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
