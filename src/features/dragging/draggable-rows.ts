import {
  AutoScroller,
  Cursor,
  DragDropManager,
  Draggable,
  Droppable,
  Feedback,
  PointerSensor,
  PreventSelection,
} from "@dnd-kit/dom";
import type { Field } from "../../feature-api/core.js";
import { takeEscape } from "../../feature-api/web.js";

type Move = (row: Field, to: number) => void;

/** One for each list, so that a row can be dropped in its own alone. */
const managers = new WeakMap<Field, { manager: DragDropManager; rows: number }>();

function manage(list: Field, move: Move): DragDropManager {
  // The Move buttons serve the keyboard, and the form announces a move in its own language.
  const manager = new DragDropManager({
    sensors: [PointerSensor],
    plugins: [AutoScroller, Cursor, Feedback.configure({ dropAnimation: null }), PreventSelection],
  });
  const rowOf = (entity: { id: unknown } | null): Field | undefined =>
    list.children.find(({ id }) => id === entity?.id);
  let marked: Element | undefined;
  let releaseEscape: (() => void) | undefined;
  manager.monitor.addEventListener("dragstart", ({ operation: { source } }) => {
    releaseEscape = takeEscape(source?.element, () => {
      releaseEscape?.();
      manager.actions.stop({ canceled: true });
    });
  });
  manager.monitor.addEventListener("dragover", ({ operation: { source, target } }) => {
    const [from, to] = [rowOf(source), rowOf(target)];
    marked?.removeAttribute("data-drop");
    marked = from && to && from !== to ? target!.element : undefined;
    marked?.setAttribute("data-drop", to!.position < from!.position ? "before" : "after");
  });
  manager.monitor.addEventListener("dragend", ({ operation: { source, target }, canceled }) => {
    releaseEscape?.();
    const [from, to] = [rowOf(source), rowOf(target)];
    marked?.removeAttribute("data-drop");
    if (from && to && from !== to && !canceled) move(from, to.position);
  });
  return manager;
}

/** Lets a row be dragged by its handle, and returns the way to stop. */
export function makeDraggable(row: Field, handle: Element, element: Element, move: Move): () => void {
  const list = row.parent!;
  const shared = managers.get(list) ?? { manager: manage(list, move), rows: 0 };
  managers.set(list, shared);
  shared.rows++;
  const parts = [
    new Draggable({ id: row.id, element, handle }, shared.manager),
    new Droppable({ id: row.id, element }, shared.manager),
  ];
  return () => {
    for (const part of parts) part.destroy();
    if (--shared.rows) return;
    shared.manager.destroy();
    managers.delete(list);
  };
}
