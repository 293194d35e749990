import type { ComponentProps, ReactNode } from "react";
import { byGroup } from "../../headless/by-group.js";
import type { Choice } from "../../headless/choices.js";
import type { FieldNode } from "../../schema/nodes.js";
import { Binding } from "../binding.js";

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

/** How a group's options are laid out. */
export function optionLayout({ meta: { orientation, variant } }: FieldNode): string {
  if (orientation !== "horizontal") return variant ? "sf:grid sf:gap-2!" : "sf:grid sf:gap-1.5";
  return variant
    ? "sf:grid sf:grid-cols-[repeat(auto-fit,minmax(min(100%,10rem),1fr))] sf:gap-2!"
    : "sf:flex! sf:flex-wrap sf:gap-x-5! sf:[&>[data-slot=field]]:w-auto!";
}

/** What describes one option's control: the group's error, which would otherwise go unsaid, and its own description. */
export const optionDescription = ({ errors, id }: Binding, own: string, { description }: Choice): string | undefined =>
  [errors.length && `${id}-error`, description && `${own}-about`].filter(Boolean).join(" ") || undefined;

/** The radio group has the name and the description, so its fieldset has no role: a screen reader would say them twice. */
export const aroundRadioGroup = (binding: Binding): ComponentProps<"fieldset"> => ({
  role: "none",
  tabIndex: undefined,
  "aria-describedby": undefined,
  onBlur: (event) => binding.leaveGroup(event),
});
