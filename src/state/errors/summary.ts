import type { Field } from "../../values/tree/field.js";
import type { FormCore } from "../form-core.js";
import { Signal } from "../signal.js";

type Form = Pick<FormCore, "options" | "root" | "dom" | "shownErrors" | "features">;

/** What the top of a form lists after a refusal, and where the person is sent. */
export class Summary {
  readonly signal = new Signal();
  /** The fields that are listed, for as long as each has an error. */
  fields: readonly Field[] = [];
  /** Counts the summaries that the app has placed itself. */
  placed = 0;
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

  /** Calls `focus` once the first of these fields is in sight, as on another step of a wizard. */
  reach(fields: readonly Field[], focus: () => void): void {
    if (!this.store.features.any("reveal", fields, focus)) focus();
  }

  /** Lists these fields, and moves focus to the list. */
  show(fields: readonly Field[]): void {
    const { dom } = this.store;
    this.list(fields);
    dom.afterRender(() => dom.byId(dom.idOf("summary"))?.focus());
  }

  /** Sends the person to what was refused: to the one field, or to a summary of them all. */
  pointTo(refused: readonly Field[] = [...this.store.shownErrors.shown.keys()]): void {
    const { dom, root, features, options } = this.store;
    const { errorSummary = "auto" } = options;
    const ofForm = refused.includes(root) && !root.node.widget;
    const fields = refused.filter((field) => field !== root || !ofForm);
    const point = (): void => {
      const listed = dom.inOrder(fields);
      if (errorSummary === "always" || (errorSummary === "auto" && (ofForm || listed.length > 1)))
        return this.show(listed);
      dom.afterRender(() => {
        // An error whose field is neither on the page nor out of sight has nowhere else to show.
        const homeless = listed.filter((field) => !dom.elementOf(field) && !features.any("hides", field));
        this.list([]);
        if (ofForm || homeless.length) this.show(homeless);
        else if (listed[0] && !dom.focus(listed[0]) && errorSummary === "auto") this.show(listed);
      });
    };
    this.reach(fields, point);
  }
}
