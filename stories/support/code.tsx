import { useState, type ReactNode } from "react";
import { Button } from "schemaform/ui";
import { Highlighted } from "./highlight";

/** Source text that scrolls, with a Copy button. */
export function Code({
  title,
  language = "tsx",
  action,
  children,
}: {
  title?: string;
  language?: string;
  action?: ReactNode;
  children: string;
}) {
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
    <section className="code" aria-label={title} dir="ltr">
      <div className="bar">
        <span className="faint">{title ?? language}</span>
        <div className="bar">
          <span role="status" className="faint">
            {outcome.text === children && outcome.said}
          </span>
          {action}
          <Button variant="ghost" size="sm" aria-label={`Copy ${title ?? "code"}`} onClick={copy}>
            Copy
          </Button>
        </div>
      </div>
      {/* eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- so that a keyboard can scroll it */}
      <pre tabIndex={0}>{/^tsx?$/.test(language) ? <Highlighted>{children}</Highlighted> : children}</pre>
    </section>
  );
}
