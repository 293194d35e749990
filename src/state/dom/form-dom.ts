import { isContainer } from "../../schema/nodes.js";
import type { Field } from "../../values/tree/field.js";
import { Signal } from "../signal.js";
import { readBack } from "./read-back.js";

const CONTROLS =
  ":is(input:not([type=hidden]), select, textarea, button, [tabindex]):not(:disabled, [tabindex='-1'], legend *)";
const ANNOUNCED_FOR = 5000;

/** A control named "elements" or "focus" takes the place of the form's own member of that name. */
const unshadowed = <Key extends "elements" | "focus">(form: HTMLFormElement, key: Key): HTMLFormElement[Key] =>
  Reflect.get(Object.getPrototypeOf(form) as HTMLFormElement, key, form);

/** A form's place in the document: ids, focus and announcements. */
export class FormDom {
  /** Emits when there is something to announce or to do after the next render. */
  readonly signal = new Signal();
  form: HTMLFormElement | null = null;
  announcement = "";
  /** The elements that custom widgets have handed over through `ref`. */
  readonly elements = new WeakMap<Field, Pick<HTMLElement, "focus">>();
  /** Controls that hold text which is not an answer yet. A submit finishes it, and a reset discards it. */
  readonly unfinished = new Set<{ text: string | undefined; finish(): void; discard(): void }>();
  /** What is to be done after the next render. */
  tasks: readonly (() => void)[] = [];
  /** Kept, since reading anything from a form makes Chromium index its controls again after each one is renamed. */
  private root: Partial<Document> | undefined;
  private readonly prefix: string;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isStale: (() => boolean) | undefined;
  private afterPress: (() => void)[] | undefined;

  constructor(prefix: string) {
    this.prefix = prefix;
  }

  idOf = (field: Field | string): string => `${this.prefix}${typeof field === "string" ? field : field.id}`;

  byId(id: string): HTMLElement | null {
    return this.root?.getElementById?.(id) ?? null;
  }

  /** A field's element, ours or one that the app wrote by hand. */
  elementOf(field: Field): HTMLElement | null {
    const own = this.byId(this.idOf(field));
    const named = own ?? (field.name && this.form ? unshadowed(this.form, "elements").namedItem(field.name) : null);
    return ((named && !("localName" in named) ? named[0] : named) as HTMLElement | undefined) ?? null;
  }

  isInSight(field: Field): boolean {
    const element = this.elementOf(field);
    return (
      element !== null && (element.checkVisibility?.({ visibilityProperty: true }) ?? !element.closest("[hidden]"))
    );
  }

  /** Opens the `<details>` around a field. */
  readonly unfold = (field: Field): void => {
    for (let folded; (folded = this.elementOf(field)?.closest<HTMLDetailsElement>("details:not([open])"));)
      folded.open = true;
  };

  /** Focuses a field's control, or a section itself. `inside` asks for a section's first control. */
  focus(field: Field, inside = false): boolean {
    const element = this.elementOf(field);
    const whole = isContainer(field.node) && !field.node.widget && !inside;
    const control =
      element && !whole && !element.matches(CONTROLS)
        ? (element.querySelector<HTMLElement>("input[type=radio]:checked, input[aria-invalid]:enabled") ??
          element.querySelector<HTMLElement>(CONTROLS))
        : null;
    const target = this.elements.get(field) ?? control ?? element;
    if (!target) return false;
    this.unfold(field);
    // Focus alone can leave the label above the top of the window.
    const scroll = (frames: number): void => {
      element?.closest("[data-slot=field]")?.scrollIntoView?.({ block: "nearest" });
      if (frames) requestAnimationFrame(() => element!.contains(this.focused ?? null) && scroll(frames - 1));
    };
    // What was skipped off screen gets its true height over the next frames, which moves the field.
    scroll(element?.closest("[data-far]") ? 6 : 0);
    target.focus();
    return (
      !element || (!element.matches(":disabled") && (element.contains(this.focused ?? null) || this.isInSight(field)))
    );
  }

  /** Fields in the order that the page shows them, which a custom layout decides. Those not on it come last. */
  inOrder(fields: readonly Field[]): Field[] {
    if (fields.length < 2) return [...fields];
    const places = new Map<Element | null, number>();
    this.form?.querySelectorAll("[id], [name]").forEach((element, index) => places.set(element, index));
    return fields
      .map((field) => ({ field, place: places.get(this.elementOf(field)) ?? places.size }))
      .sort((a, b) => a.place - b.place || a.field.id - b.field.id)
      .map(({ field }) => field);
  }

  /** Puts focus on the form itself, ahead of the focused button going away. */
  holdFocus(): void {
    this.form?.setAttribute("tabindex", "-1");
    if (this.form) unshadowed(this.form, "focus").call(this.form, { preventScroll: true });
  }

  get focused(): Element | null | undefined {
    return this.root?.activeElement;
  }

  afterRender(task: () => void): void {
    this.tasks = [...this.tasks, () => task()];
    this.signal.emit();
  }

  /** Runs the tasks that a render has seen. Any that came while it committed are about the next one. */
  runTasks(seen: FormDom["tasks"]): void {
    const due = this.tasks.filter((task) => seen.includes(task));
    this.tasks = this.tasks.filter((task) => !seen.includes(task));
    for (const task of due) task();
  }

  /** `until` says when the words no longer hold. */
  announce(text: string, until?: () => boolean): void {
    this.isStale = until;
    // A live region says nothing when its text is the same as before.
    this.announcement = this.announcement === text ? `${text}\u00a0` : text;
    this.signal.emit();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.announcement = "";
      this.signal.emit();
    }, ANNOUNCED_FOR);
  }

  /** Takes an announcement that no longer holds out of the page. */
  review(): void {
    if (!this.isStale?.()) return;
    this.isStale = undefined;
    this.announcement = "";
    this.signal.emit();
  }

  /** A blur comes between a button's press and its click. What moves the page has to wait for the click. */
  whenReleased(task: () => void): void {
    if (this.afterPress) this.afterPress.push(task);
    else task();
  }

  /** Starts listening to the document, and returns the way to stop. */
  attach(form: HTMLFormElement): () => void {
    this.form = form;
    this.root = form.getRootNode() as Document;
    const press = (): void => void (this.afterPress ??= []);
    const release = (): void => {
      const tasks = this.afterPress;
      this.afterPress = undefined;
      if (tasks?.length) setTimeout(() => tasks.forEach((task) => task()));
    };
    // An open select or a context menu swallows the mouseup.
    const change = (event: Event): void =>
      void ((event.composedPath()[0] as Element).localName === "select" && release());
    const entries = Object.entries({
      mousedown: press,
      mouseup: release,
      dragend: release,
      contextmenu: release,
      keydown: release,
      change,
    });
    // After Back, a browser may put back what the controls held.
    const restored = (): void => void setTimeout(() => readBack(this.form));
    const view = form.ownerDocument.defaultView;
    view?.addEventListener("pageshow", restored);
    for (const [type, listener] of entries) form.ownerDocument.addEventListener(type, listener, true);
    return () => {
      for (const [type, listener] of entries) form.ownerDocument.removeEventListener(type, listener, true);
      view?.removeEventListener("pageshow", restored);
      clearTimeout(this.timer);
      this.form = null;
      this.root = undefined;
    };
  }
}
