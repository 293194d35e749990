import type { Field } from "../values/field.js";
import type { FormStore } from "./form-store.js";
import { Signal } from "./signal.js";

/** What the top of a form lists after a refusal, and where the person is sent. */
export class Summary {
  readonly signal = new Signal();
  /** The fields that are listed, for as long as each has an error. */
  fields: readonly Field[] = [];
  /** Counts the summaries that the app has placed itself. */
  placed = 0;
  private readonly store: FormStore;

  constructor(store: FormStore) {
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

  /** Sends the person to what was refused: to the one field, or to a summary of them all, on the first step that has one. */
  pointTo(refused: readonly Field[] = [...this.store.board.shown.keys()]): void {
    const { page, root, wizard, options } = this.store;
    const { errorSummary = "auto" } = options;
    const ofForm = refused.includes(root) && !root.node.widget;
    const fields = refused.filter((field) => field !== root || !ofForm);
    const stepOf = (field: Field): number => wizard.stepOf(field) ?? wizard.index;
    const show = (listed: Field[]): void => {
      this.list(listed);
      page.afterRender(() => page.byId(page.idOf("summary"))?.focus());
    };

    const point = (): void => {
      const listed = page.inOrder(fields);
      if (errorSummary === "always" || (errorSummary === "auto" && (ofForm || listed.length > 1))) return show(listed);
      page.afterRender(() => {
        // An error whose field is on no step and not on the page has nowhere else to show.
        const homeless = listed.filter((field) => !page.elementOf(field) && wizard.stepOf(field) === undefined);
        this.list([]);
        if (ofForm || homeless.length) show(homeless);
        else if (listed[0] && !page.focus(listed[0]) && errorSummary === "auto") show(listed);
      });
    };
    wizard.reach(wizard.active ? fields.toSorted((a, b) => stepOf(a) - stepOf(b))[0] : undefined, point);
  }
}
