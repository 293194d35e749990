"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { onShow, type Field } from "../../feature-api/core.js";
import { useKit } from "../../feature-api/web.js";
import { OpenGroups } from "./open-groups.js";

/** How many of a group's fields have an error, for its title. */
export function ErrorCount({ object, group }: { object: Field; group: number }): ReactNode {
  const { store, language, only } = useKit();
  const read = (): number =>
    store
      .use(OpenGroups)
      .holding([...store.shownErrors.shown.keys()].filter((field) => onShow(only, field)))
      .get(object)
      ?.filter((each) => each === group).length ?? 0;
  const count = useSyncExternalStore(store.signal.subscribe, read, read);
  if (!count) return null;
  return (
    <span
      role="img"
      aria-label={language.messages.errorCount(count)}
      data-slot="group-errors"
      className="sf:box-border sf:inline-flex sf:h-4.5 sf:min-w-4.5 sf:shrink-0 sf:items-center sf:justify-center sf:rounded-full sf:bg-destructive sf:px-1 sf:text-xs sf:font-medium sf:text-background sf:forced-colors:outline"
    >
      {count.toLocaleString(language.locale)}
    </span>
  );
}
