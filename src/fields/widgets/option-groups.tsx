import type { ReactNode } from "react";
import { byGroup, type Choice } from "./choices.js";

/** Checkboxes or radio buttons, under their headings. */
export function underHeadings(choices: readonly Choice[], render: (choice: Choice) => ReactNode): ReactNode {
  return byGroup(choices).map(([group, members]) =>
    group === undefined ? (
      members.map(render)
    ) : (
      <div key={group} role="group" aria-label={group} className="sf:grid sf:gap-1.5 sf:not-first:mt-1.5">
        <div aria-hidden className="sf:text-xs sf:font-medium sf:text-muted-foreground">
          {group}
        </div>
        {members.map(render)}
      </div>
    ),
  );
}
