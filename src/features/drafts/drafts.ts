import type { FeatureHooks } from "../../state/feature-hooks.js";
import type { FormPort } from "../../state/form-port.js";
import type { DraftKeeper } from "./keeper.js";

/** Follows the `draft` prop. Another key is another record, with a keeper of its own. */
export class Drafts implements FeatureHooks {
  private readonly store: FormPort;
  private keeper: DraftKeeper | undefined;
  private record: string | undefined;

  constructor(store: FormPort) {
    this.store = store;
  }

  configured(): void {
    const { draft } = this.store.options;
    if (this.keeper && this.keeper.options.key !== draft?.key) {
      this.keeper.leave();
      this.keeper = undefined;
    }
    if (!draft) return;
    if (this.keeper) this.keeper.options = draft;
    const isAnother = draft.key !== (this.record ?? draft.key);
    this.record = draft.key;
    if (isAnother) this.store.given.restart();
  }

  mayRestore(): boolean {
    return this.store.options.draft !== undefined && !this.keeper?.opened;
  }

  /** Makes a keeper the form's. One that the form had before it last went from the page is done with. */
  attach(keeper: DraftKeeper): (() => void) | undefined {
    // The draft goes over the values of the render that mounted it.
    this.store.commit();
    if (keeper.options.key !== this.store.options.draft?.key) return undefined;
    if (this.keeper !== keeper) this.keeper?.leave();
    this.keeper = keeper;
    return keeper.attach();
  }
}
