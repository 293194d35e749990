"use client";

import { useEffect, useMemo, useRef, useState, useSyncExternalStore, type ReactNode } from "react";
import { attempt, inputOf, pathText, rowNameOf, type Field, type FieldNode } from "../../feature-api/core.js";
import { focusRing, Icon, useKit, webFeature } from "../../feature-api/web.js";

function titleOf(row: Field): string {
  const title = attempt("itemTitle", () =>
    row.parent!.node.meta.itemTitle?.({ value: inputOf(row), index: row.position }),
  );
  return typeof title === "string" ? title.trim() : "";
}

/** A native `<details>`, which works without JavaScript, and which the form opens to put focus in a field. */
function Collapsible({ field: row, children }: { field: Field; children: ReactNode }): ReactNode {
  const { store, language } = useKit();
  const details = useRef<HTMLDetailsElement>(null);
  const revision = (): number => row.revision;
  const invalid = (): boolean => [...store.shownErrors.shown.keys()].some(({ lineage }) => lineage.includes(row));
  const [startsOpen] = useState(() => !row.given || !row.parent!.base.children.includes(row) || invalid());
  const seen = useSyncExternalStore(store.settled.subscribe, revision, revision);
  const isInvalid = useSyncExternalStore(store.signal.subscribe, invalid, invalid);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the row is changed in place
  const title = useMemo(() => titleOf(row), [row, seen, row.position, row.parent!.node]);
  useEffect(() => {
    if (isInvalid) details.current!.open = true;
  }, [isInvalid]);
  return (
    <details ref={details} open={startsOpen} className="sf:[&>*>fieldset>legend]:sr-only">
      <summary
        data-slot="row-title"
        className={`sf:-m-3 sf:box-border sf:flex sf:min-h-11 sf:cursor-pointer sf:items-center sf:gap-2 sf:rounded-lg sf:py-1 sf:ps-3 sf:pe-[calc(var(--sf-actions)*2rem+0.5rem)] sf:text-sm sf:font-semibold sf:wrap-anywhere sf:[&::-webkit-details-marker]:hidden ${focusRing}`}
      >
        <Icon name="chevron" className="sf:shrink-0 sf:text-muted-foreground sf:[[open]>summary>&]:rotate-180" />
        <span>{title || rowNameOf(row, language)}</span>
      </summary>
      <div className="sf:mt-4 sf:grid sf:grid-cols-1 sf:gap-5">{children}</div>
    </details>
  );
}

function checkCollapsible({ meta, path, widget, kind }: FieldNode): void {
  if (meta.collapsible && (widget || meta.layout || (kind !== "list" && kind !== "record")))
    throw new Error(
      `schemaform: \`collapsible\` of ${pathText(path)} needs an array that renders rows, and no \`widget\` or \`layout\`.`,
    );
}

/** Enables `collapsible` and `itemTitle`. */
export const collapsibleRows = /* @__PURE__ */ webFeature({
  name: "collapsibleRows",
  views: { Collapsible },
  check: checkCollapsible,
});
