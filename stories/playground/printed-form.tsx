import * as Tabs from "@radix-ui/react-tabs";
import { useMemo, useState } from "react";
import { Code } from "../support/code";

const STYLES = { layout: "Layout", plain: "Plain", shadcn: "shadcn" };

/** The form's source in each style of `schemaform generate`. */
export function PrintedForm({ print }: { print(style: string, onIgnored: (note: string) => void): string }) {
  const [style, setStyle] = useState("layout");
  const { source, notes } = useMemo(() => {
    const notes: string[] = [];
    try {
      return { source: print(style, (note) => notes.push(note)), notes };
    } catch ({ message }) {
      return { notes: [message] };
    }
  }, [print, style]);
  return (
    <Tabs.Root value={style} onValueChange={setStyle} className="stack close">
      <Tabs.List aria-label="Style of the source" className="tabs">
        {Object.entries(STYLES).map(([value, name]) => (
          <Tabs.Trigger key={value} value={value}>
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content value={style} className="stack close">
        {source && <Code title="my-form.tsx">{source}</Code>}
        {notes.slice(0, 20).map((note) => (
          <p key={note} className="faint">
            {note}
          </p>
        ))}
      </Tabs.Content>
    </Tabs.Root>
  );
}
