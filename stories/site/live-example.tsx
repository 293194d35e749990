import { useEffect, useRef, useState, type ComponentType } from "react";
import { SchemaFormProvider } from "schemaform";
import { Button } from "schemaform/ui";
import { Submitted } from "../support/demo";
import { listenToConsole } from "./example-console";

/** Runs a sample, and shows what it logs or passes to its `onSubmit` prop. */
export function LiveExample({
  component: Example,
  respond,
}: {
  component: ComponentType<{ onSubmit: unknown }>;
  respond?(data: object): unknown;
}) {
  const [data, setData] = useState<unknown>();
  const show = (logged) => (respond ? respond(logged) : setData(logged));
  const listen = () => listenToConsole(show);
  return (
    <div className="live" onFocusCapture={listen} onChangeCapture={listen} onSubmitCapture={listen}>
      <Example onSubmit={show} />
      {data !== undefined && <Submitted data={data} />}
    </div>
  );
}

const STATES = {
  Disabled: () => ({ disabled: true }),
  "Read-only": () => ({ readOnly: true }),
  Invalid: undefined,
};

/** Values that are valid are rejected as a server would, so that every widget has an error to show. */
const reject = (data: object) => ({
  success: false,
  fieldErrors: { [Object.keys(data)[0]]: ["The server rejected this value"] },
});

/** A widget's sample, in the state that the user picks. */
export function WidgetStates({ component }: { component: ComponentType }) {
  const [state, setState] = useState("Disabled");
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (state !== "Invalid") return;
    const timer = setTimeout(() => element.current.querySelector("form").requestSubmit());
    return () => clearTimeout(timer);
  }, [state]);
  return (
    <div ref={element} className="example">
      <div role="group" aria-label="State" className="states">
        {Object.keys(STATES).map((name) => (
          <Button
            key={name}
            size="sm"
            variant={name === state ? "default" : "ghost"}
            aria-pressed={name === state}
            onClick={() => setState(name)}
          >
            {name}
          </Button>
        ))}
      </div>
      <SchemaFormProvider key={state} fieldDefaults={STATES[state]}>
        <LiveExample component={component} respond={reject} />
      </SchemaFormProvider>
    </div>
  );
}
