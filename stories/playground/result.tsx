import { Component, type ReactNode } from "react";
import { Alert } from "schemaform/ui";
import { LiveExample } from "../site/live-example";
import { Code } from "../support/code";
import { Demo } from "../support/demo";
import { MAX_DRAWN } from "./form-size";
import { PrintedForm } from "./printed-form";

/** A long list is cut, and says so. */
const LISTED = 20;

/** A pasted schema can ask for what a form refuses, such as an unknown widget. */
class Guard extends Component<{ children: ReactNode; onError?(error: Error): void }, { error?: Error }> {
  state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  componentDidCatch = (error: Error) => this.props.onError?.(error);
  render = () =>
    this.state.error ? <Alert variant="destructive">{this.state.error.message}</Alert> : this.props.children;
}

function List({ title, items }: { title: string; items: ReactNode[] }) {
  return (
    <section className="well" aria-label={title}>
      <h2>{title}</h2>
      {items.length ? (
        <ul>
          {items.slice(0, LISTED).map((item, index) => (
            <li key={index}>{item}</li>
          ))}
          {items.length > LISTED && <li>And {items.length - LISTED} more.</li>}
        </ul>
      ) : (
        <p className="faint">None.</p>
      )}
    </section>
  );
}

export function Result({
  schema,
  component = undefined,
  tooLarge = false,
  props = {},
  notes = [],
  findings,
  source = "",
  print = undefined,
  onError = undefined,
}) {
  return (
    <>
      <div className="stack card">
        <h2>Live form</h2>
        {notes.length > 0 && <List title="Notes" items={notes} />}
        {tooLarge ? (
          <Alert>This form has over {MAX_DRAWN.toLocaleString("en")} fields, too many to render here.</Alert>
        ) : (
          <Guard onError={onError}>
            {component ? (
              <LiveExample component={component} />
            ) : (
              <Demo schema={schema} {...props} aria-label="Live form" />
            )}
          </Guard>
        )}
      </div>
      <div className="stack">
        <List
          title="Lint findings"
          items={findings.map(({ path, message }) => (
            <>
              <code>{path || "The form"}</code>: {message}
            </>
          ))}
        />
        {source && <Code title="schema.ts">{source}</Code>}
        {print && !tooLarge && <PrintedForm print={print} />}
      </div>
    </>
  );
}
