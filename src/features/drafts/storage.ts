import type { DraftOptions, DraftStorage } from "../../state/options.js";

const PATIENCE = 10_000;

/** One key of a storage. A sync storage is used at once, as a closing page needs; an async one a call at a time. */
export class Slot {
  private readonly options: () => DraftOptions;
  private readonly key: string;
  private busy: Promise<unknown> | undefined;

  constructor(key: string, options: () => DraftOptions) {
    this.key = key;
    this.options = options;
  }

  /** Runs a call, and reports its result or that it threw, rejected or hung. */
  private run<Result>(
    call: (storage: DraftStorage) => Result | Promise<Result>,
    done: (result: Result) => void,
    failed: () => void,
  ): void {
    const attempt = (): Promise<void> | undefined => {
      let result: Result | Promise<Result>;
      try {
        // Where storage is blocked, even naming `localStorage` throws.
        result = call(this.options().storage ?? localStorage);
      } catch {
        return void failed();
      }
      if (!(result instanceof Promise)) return void done(result);
      const timer = setTimeout(failed, PATIENCE);
      return result.finally(() => clearTimeout(timer)).then(done, failed);
    };
    const busy = (this.busy = this.busy ? this.busy.then(attempt) : attempt());
    void busy?.then(() => this.busy === busy && (this.busy = undefined));
  }

  read(done: (stored: string | null | undefined) => void, failed: () => void): void {
    this.run((storage) => storage.getItem(this.key), done, failed);
  }

  /** `undefined` removes the draft. */
  write(stored: string | undefined, done: () => void, failed: () => void): void {
    this.run(
      (storage) => (stored === undefined ? storage.removeItem(this.key) : storage.setItem(this.key, stored)),
      done,
      failed,
    );
  }

  /** Whether a `storage` event is about this slot. */
  owns(event: StorageEvent): boolean {
    return event.key === this.key && event.storageArea === (this.options().storage ?? localStorage);
  }
}
