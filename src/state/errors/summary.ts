import type { Field } from "../../values/tree/field.js";
import type { FormCore } from "../form-core.js";
import { Signal } from "../signal.js";
import { sayErrors } from "./say-errors.js";

type Form = Pick<FormCore, "options" | "root" | "dom" | "shownErrors" | "features">;

/** What the top of a form lists after a refusal, and where the person is sent. */
export class Summary {
  readonly signal = new Signal();
  /** The fields that are listed, for as long as each has an error. */
  fields: readonly Field[] = [];
  /** Counts the summaries that the app has placed itself. */
  placed = 0;
  /** Counts the times that it was shown, since an alert is heard only when it is new. */
  showings = 0;
  private readonly store: Form;

  constructor(store: Form) {
    this.store = store;
  }

  list(fields: readonly Field[]): void {
    if (!fields.length && !this.fields.length) return;
    this.fields = fields;
    this.signal.emit();
  }

  /** Notes a summary that the app has placed, and returns the way to take that back. */
  place(): () => void {
    const count = (by: number): void => {
      this.placed += by;
      this.signal.emit();
    };
    count(1);
    return () => count(-1);
  }

  /** Calls `focus` once a field is in sight, as on another step or tab. */
  reach(field: Field, focus: () => void): void {
    const open = (): void => this.open(field, focus);
    if (!this.store.features.any("reveal", [field], open)) open();
  }

  private open(field: Field, focus: () => void): void {
    const { features, options, dom } = this.store;
    features.call("showing", [field]);
    options.onReveal?.(field.name);
    // The app's own tabs may take more than one render to open.
    dom.afterRender(() => (options.onReveal && !dom.isInSight(field) ? setTimeout(focus, 100) : focus()));
  }

  /** Lists these fields, and moves focus to the list. */
  show(fields: readonly Field[]): void {
    const { dom } = this.store;
    this.fields = fields;
    this.showings++;
    this.signal.emit();
    dom.afterRender(() => {
      const element = dom.byId(dom.idOf("summary"));
      element?.focus();
      // Firefox drops an alert that comes with a move of focus.
      const alert = "mozInnerScreenX" in window && element?.querySelector<HTMLElement>("[role=alert]");
      const words = alert && alert.innerText;
      if (words) dom.announce(words, () => fields.some((field) => !this.store.shownErrors.shown.has(field)));
    });
  }

  /** Sends the person to what was refused: to the one field, or to a summary of them all. */
  pointTo(refused: readonly Field[] = [...this.store.shownErrors.shown.keys()]): void {
    const { dom, root, features, options } = this.store;
    const { errorSummary = "auto" } = options;
    const ofForm = refused.includes(root) && !root.node.widget;
    const fields = refused.filter((field) => field !== root || !ofForm);
    const point = (): void => {
      const listed = dom.inOrder(fields);
      const [first] = listed;
      const from = dom.focused;
      features.call("showing", listed);
      listed.forEach(dom.unfold);
      if (!first || errorSummary === "always" || (errorSummary === "auto" && (ofForm || listed.length > 1)))
        return this.show(listed);
      this.open(first, () => {
        // An error whose field is neither on the page nor out of sight has nowhere else to show.
        const homeless = listed.filter((field) => !dom.elementOf(field) && !features.any("hides", field));
        this.list([]);
        if (ofForm || homeless.length) return this.show(homeless);
        const stays = dom.elementOf(first)?.contains(dom.focused ?? null) || from?.closest("[hidden]");
        if (!dom.focus(first)) this.show(listed);
        // A screen reader says nothing of focus that does not move, or that leaves a tab as it closes.
        else if (stays) sayErrors(this.store, [first]);
      });
    };
    if (!features.any("reveal", fields, point)) point();
  }
}
