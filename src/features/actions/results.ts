import { readData, same, type FeatureHooks, type FormPort } from "../../feature-api/core.js";
import { restoreResult } from "./restore-result.js";

/** Takes in the responses that come as a form's `result` prop. */
export class Results<Form extends FormPort = FormPort> implements FeatureHooks {
  protected readonly store: Form;
  private result: unknown;
  /** A `result` that is new by identity, and whether it is by content too. */
  private arrived: { differs: boolean } | undefined;
  /** What is left to do for a `result` that the page was rendered with. */
  private restored: (() => void) | undefined;

  constructor(store: Form) {
    this.store = store;
  }

  configured(): void {
    const { options, host, language } = this.store;
    const { result } = options;
    if (result === this.result) return;
    const differs = Boolean(result) && (this.arrived?.differs === true || !same(result, this.result));
    this.result = result;
    if (host.isAttached) this.arrived = result === undefined ? undefined : { differs };
    else if (differs) this.restored = restoreResult(this.store, readData(result, language.messages));
  }

  /** Shows the newest `result` once the values that came with it are in, and the handler has said whether it is awaited. */
  settled(): void {
    const { arrived, restored } = this;
    const { submitter, language } = this.store;
    this.restored = undefined;
    restored?.();
    if (!arrived || (submitter.isSending && !submitter.awaitsReply)) return;
    this.arrived = undefined;
    if (arrived.differs || submitter.awaitsReply) submitter.receive(readData(this.result, language.messages));
  }
}
