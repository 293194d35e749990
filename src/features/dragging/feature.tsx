"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { move, rowNameOf, type Field } from "../../feature-api/core.js";
import { Icon, onDemand, useKit, webFeature } from "../../feature-api/web.js";

const useDragging = /* @__PURE__ */ onDemand(() => import("./draggable-rows.js"));

/** For a pointer alone. The keyboard has the Move buttons. */
function DragHandle({ field }: { field: Field }): ReactNode {
  const { store, language } = useKit();
  const makeDraggable = useDragging()?.makeDraggable;
  const handle = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const element = handle.current!.closest("[data-slot=row]");
    if (element) return makeDraggable?.(field, handle.current!, element, (row, to) => move(store, row, to));
  }, [makeDraggable, store, field]);
  return (
    <span
      ref={handle}
      aria-hidden
      data-slot="row-handle"
      data-says="dragRow"
      title={language.messages.dragRow(rowNameOf(field, language))}
      className={`sf:-my-1.5 sf:flex sf:h-8 sf:w-6 sf:shrink-0 sf:cursor-grab sf:touch-none sf:items-center sf:justify-center sf:self-center sf:text-muted-foreground sf:tabular:my-0 ${makeDraggable ? "" : "sf:invisible"}`}
    >
      <Icon name="grip" strokeWidth={2} />
    </span>
  );
}

/** Enables `sortable: "drag"`. */
export const dragging = /* @__PURE__ */ webFeature({ name: "dragging", views: { DragHandle } });
