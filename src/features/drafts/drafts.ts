import type { Change, FeatureHooks, FormPort, FormRecord, Job, Save } from "../../feature-api/core.js";
import { READING, type DraftKeeper } from "./keeper.js";

/** Follows the `draft` prop. Each record has a keeper of its own. */
export class Drafts implements FeatureHooks {
  private readonly store: FormPort;
  private keeper: DraftKeeper | undefined;
  /** A save may succeed after the form has gone on to another record. */
  private readonly left = new WeakMap<FormRecord, DraftKeeper>();
  /** Stands for the reading of the draft, which cannot start before the first render has matched the server's. */
  private unread: Job | undefined;

  constructor(store: FormPort) {
    this.store = store;
  }

  configured(): void {
    const { options, jobs, root } = this.store;
    if (!options.draft) this.drop();
    else if (this.keeper) this.keeper.options = options.draft;
    else if (!jobs.isLoading()) this.unread = jobs.start(root, READING);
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

  private drop(): void {
    this.unread?.cancel();
    if (this.keeper) this.left.set(this.store.saves.record, this.keeper);
    this.keeper?.leave();
    this.keeper = undefined;
  }

  leaving(another: boolean): void {
    if (another) this.drop();
    else if (this.keeper) this.keeper.isGone = true;
  }

  changed(change: Change): void {
    this.keeper?.changed(change);
  }

  settled(): void {
    this.keeper?.settled();
  }

  saved(save: Save, isAll: boolean): void {
    if (isAll) ((this.store.saves.isCurrent(save) && this.keeper) || this.left.get(save.record))?.remove();
  }
}
