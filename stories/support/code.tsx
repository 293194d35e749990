import { useState } from "react";
import { Button } from "schemaform/ui";
import { Highlighted } from "./highlight";

/** Source text with a Copy button. */
export function Code({ title, children }: { title: string; children: string }) {
  const [outcome, setOutcome] = useState({ text: "", said: "" });
  async function copy() {
    try {
      await navigator.clipboard.writeText(children);
      setOutcome({ text: children, said: "Copied" });
    } catch {
      setOutcome({ text: children, said: "Could not copy. Select the text instead." });
    }
  }
  return (
    <section className="well" aria-label={title}>
      <div className="bar">
        <h2>{title}</h2>
        <div className="bar">
          <span role="status" className="faint">
            {outcome.text === children && outcome.said}
          </span>
          <Button variant="outline" size="sm" aria-label={`Copy ${title}`} onClick={copy}>
            Copy
          </Button>
        </div>
      </div>
      <pre dir="ltr">
        <Highlighted>{children}</Highlighted>
      </pre>
    </section>
  );
}
