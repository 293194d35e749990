import { RenderHost, type ViewHost } from "../headless/view-host.js";
import type { Language } from "../messages/language.js";
import { isContainer } from "../schema/nodes.js";
import type { FormPort } from "../state/form-port.js";
import type { PageEvents } from "../state/host.js";
import type { Field } from "../values/tree/field.js";
import { findField } from "../values/tree/find.js";
import { readBack } from "./read-back.js";
import { showNewName } from "./renames.js";

const CONTROLS =
  ":is(input:not([type=hidden]), select, textarea, button, [tabindex]):not(:disabled, [tabindex='-1'], legend *)";
const ANNOUNCED_FOR = 5000;

/** A control named "elements" or "focus" takes the place of the form's own member of that name. */
const unshadowed = <Key extends "elements" | "focus">(form: HTMLFormElement, key: Key): HTMLFormElement[Key] =>
  Reflect.get(Object.getPrototypeOf(form) as HTMLFormElement, key, form);

/** Listens in the capture phase until the returned function is called. */
function listenTo(
  target: EventTarget | null,
  listeners: Record<string, ((event: never) => unknown) | undefined>,
): () => void {
  const each = (method: "addEventListener" | "removeEventListener"): void => {
    for (const [type, listener] of Object.entries(listeners))
      if (listener) target?.[method](type, listener as EventListener, true);
  };
  each("addEventListener");
  return () => each("removeEventListener");
}

/** A form's state, on the web. */
export type WebForm = FormPort<FormDom>;

/** A form's place in the document: ids, focus and announcements. */
export class FormDom extends RenderHost implements ViewHost {
  form: HTMLFormElement | null = null;
  announcement = "";
  /** Kept, since reading anything from a form makes Chromium index its controls again after each one is renamed. */
  private root: Partial<Document> | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isStale: (() => boolean) | undefined;
  private afterPress: (() => void)[] | undefined;

  byId(id: string): HTMLElement | null {
    return this.root?.getElementById?.(id) ?? null;
  }

  /** A field's element, ours or one that the app wrote by hand. */
  elementOf(field: Field): HTMLElement | null {
    const own = this.byId(this.idOf(field));
    const named = own ?? (field.name && this.form ? unshadowed(this.form, "elements").namedItem(field.name) : null);
    return ((named && !("localName" in named) ? named[0] : named) as HTMLElement | undefined) ?? null;
  }

  locate(field: Field): "absent" | "hidden" | "shown" {
    const element = this.elementOf(field);
    if (!element) return this.elements.has(field) ? "shown" : "absent";
    return (element.checkVisibility?.({ visibilityProperty: true }) ?? !element.closest("[hidden]"))
      ? "shown"
      : "hidden";
  }

  showsError(field: Field, message: string): boolean {
    return (
      Boolean(this.byId(`${this.idOf(field)}-error`)?.textContent) || this.form?.textContent?.includes(message) === true
    );
  }

  get isAttached(): boolean {
    return this.form !== null;
  }

  get storage(): Storage {
    return localStorage;
  }

  readBack(): boolean {
    return readBack(this.form);
  }

  rename(field: Field, language: Language): void {
    showNewName(field, this.byId(this.idOf(field)), language);
  }

  listen({ leaving, hidden, stored }: PageEvents): () => void {
    return listenTo(window, {
      beforeunload: leaving && ((event: Event) => leaving() && event.preventDefault()),
      pagehide: hidden,
      visibilitychange: () => document.visibilityState === "hidden" && hidden?.(),
      storage: ({ storageArea, key, newValue }: StorageEvent) => stored?.(storageArea, key, newValue),
    });
  }

  /** Opens the `<details>` around a field. */
  readonly unfold = (field: Field): void => {
    for (let folded; (folded = this.elementOf(field)?.closest<HTMLDetailsElement>("details:not([open])"));)
      folded.open = true;
  };

  focus(field: Field, inside = false, select = false): boolean {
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
    if (select) (element as Partial<HTMLInputElement> | null)?.select?.();
    return (
      !element ||
      (!element.matches(":disabled") && (element.contains(this.focused ?? null) || this.locate(field) === "shown"))
    );
  }

  focusPart(part: "summary" | "step", isStale?: () => boolean): void {
    const element = this.byId(this.idOf(part));
    element?.focus();
    // Firefox drops an alert that comes with a move of focus.
    const words = "mozInnerScreenX" in window && element?.querySelector<HTMLElement>("[role=alert]")?.innerText;
    if (words) this.announce(words, isStale);
  }

  /** A screen reader says nothing of focus that does not move, or that leaves a tab as it closes. */
  watchFocus(): (field: Field) => boolean {
    const from = this.focused;
    return (field) => this.elementOf(field)?.contains(this.focused ?? null) || Boolean(from?.closest("[hidden]"));
  }

  keepFocus(root: Field): void {
    const control = this.focused as HTMLInputElement | null | undefined;
    const field = control?.name && control.form === this.form ? findField(root, control.name) : undefined;
    if (!control || !field) return;
    const { selectionStart, selectionEnd } = control;
    this.afterRender(() => {
      if (control.isConnected || field.removed || !this.focus(field) || typeof selectionStart !== "number") return;
      (this.elementOf(field) as Partial<HTMLInputElement> | null)?.setSelectionRange?.(selectionStart, selectionEnd);
    });
  }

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

  /** Focus in a closed row would open it. */
  focusRowTitle(row: Field): boolean {
    const title = this.byId(this.idOf(row))
      ?.closest("[data-slot=row]")
      ?.querySelector<HTMLElement>(":scope > details:not([open]) > summary");
    title?.focus();
    return Boolean(title);
  }

  focusAddButton(list: Field): void {
    const add = this.byId(`${this.idOf(list)}-add`);
    if (add) add.focus();
    else this.holdFocus();
  }

  get focused(): Element | null | undefined {
    return this.root?.activeElement;
  }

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
    const { ownerDocument } = form;
    const stops = [
      listenTo(ownerDocument, {
        mousedown: press,
        mouseup: release,
        dragend: release,
        contextmenu: release,
        keydown: release,
        change,
      }),
      // After Back, a browser may put back what the controls held.
      listenTo(ownerDocument.defaultView, { pageshow: () => setTimeout(() => this.readBack()) }),
    ];
    return () => {
      for (const stop of stops) stop();
      clearTimeout(this.timer);
      this.form = null;
      this.root = undefined;
    };
  }
}
