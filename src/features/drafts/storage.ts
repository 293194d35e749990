import type { DraftStorage } from "../../feature-api/core.js";

/** One key of a storage. A sync storage is used at once, as a closing page needs; an async one a call at a time. */
export class Slot {
  private readonly storage: () => DraftStorage;
  private readonly key: string;
  private busy: Promise<unknown> | undefined;

  constructor(key: string, storage: () => DraftStorage) {
    this.key = key;
    this.storage = storage;
  }

  /** Makes a call after those before it. Where storage is blocked, even naming `localStorage` throws. */
  private call<Result>(call: (storage: DraftStorage) => Result | Promise<Result>): Result | Promise<Result> {
    const result = this.busy ? this.busy.then(() => call(this.storage())) : call(this.storage());
    if (!(result instanceof Promise)) return result;
    const busy: Promise<unknown> = (this.busy = result
      .catch(() => undefined)
      .then(() => this.busy === busy && (this.busy = undefined)));
    return result;
  }

  read = (): ReturnType<DraftStorage["getItem"]> => this.call((storage) => storage.getItem(this.key));

  /** `undefined` removes the draft. `over` is what the storage must still hold, or somebody else has written since. */
  write(stored: string | undefined, over?: string | null): unknown {
    return this.call((storage) => {
      const write = (): unknown =>
        stored === undefined ? storage.removeItem(this.key) : storage.setItem(this.key, stored);
      if (over === undefined) return write();
      const held = storage.getItem(this.key);
      return held instanceof Promise
        ? held.then((text) => (text ?? null) === over && write())
        : (held ?? null) === over && write();
    });
  }

  owns(storage: unknown, key: string | null): boolean {
    return key === this.key && storage === this.storage();
  }
}
