import type { Field } from "../../values/tree/field.js";
import type { FormCore } from "../form-core.js";
import { Signal } from "../signal.js";
import { sayErrors } from "./say-errors.js";

type Form = Pick<FormCore, "options" | "root" | "host" | "shownErrors" | "features">;

/** How long the app may take to render what follows from a change of ours. */
const APP_RENDER = 100;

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
    const { features, options, host } = this.store;
    features.call("reveal", [field]);
    options.onReveal?.(field.name);
    // The app's own tabs may take more than one render to open.
    host.afterRender(() =>
      options.onReveal && host.locate(field) !== "shown" ? setTimeout(focus, APP_RENDER) : focus(),
    );
  }

  /** Lists these fields, and moves focus to the list. */
  show(fields: readonly Field[]): void {
    const { host } = this.store;
    this.fields = fields;
    this.showings++;
    this.signal.emit();
    const isStale = (): boolean => fields.some((field) => !this.store.shownErrors.shown.has(field));
    host.afterRender(() => host.focusPart("summary", isStale));
  }

  /** Whether a field's message is nowhere on the page, nor on another step. */
  private isUnsaid = (field: Field): boolean => {
    const { host, shownErrors, features } = this.store;
    const [message] = shownErrors.messagesAt(field);
    return message !== undefined && !features.any("hides", field) && !host.showsError(field, message);
  };

  /** Sends the person to what was refused: to the one field, or to a summary of them all. */
  pointTo(refused: readonly Field[] = [...this.store.shownErrors.shown.keys()]): void {
    const { host, root, features, options } = this.store;
    const { errorSummary = "auto" } = options;
    const ofForm = refused.includes(root) && !root.node.widget;
    const fields = refused.filter((field) => field !== root || !ofForm);
    const point = (): void => {
      const listed = host.inOrder(fields);
      const [first] = listed;
      const isMissed = host.watchFocus();
      features.call("reveal", listed);
      for (const field of listed) host.unfold(field);
      if (!first || errorSummary === "always" || (errorSummary === "auto" && (ofForm || listed.length > 1)))
        return this.show(listed);
      this.open(first, () => {
        // A section that the app lays out, like a field that it leaves out, has no place of its own for a message.
        const homeless = listed.filter((field) =>
          host.locate(field) === "absent" ? !features.any("hides", field) : !field.node.widget && this.isUnsaid(field),
        );
        this.list([]);
        if (ofForm || homeless.length) return this.show(homeless);
        const isSilent = isMissed(first);
        if (!host.focus(first)) return this.show(listed);
        if (isSilent) sayErrors(this.store, [first]);
        // The app's own control may come with no message.
        if (errorSummary === "auto" && this.isUnsaid(first))
          setTimeout(() => this.isUnsaid(first) && this.list(listed), APP_RENDER);
      });
    };
    if (!features.any("reveal", fields, point)) point();
  }
}
