import { allNodes, pick } from "./kinds";
import { ensure, ensureOwn } from "./faults";

export const copy = (value) => JSON.parse(JSON.stringify(value));

/** How long the form waits for storage or a handler. */
export const PATIENCE = 10_000;

/** Stores whole records. A request takes two jobs: one until the server applies it, and one for the response. */
export class Server {
  records = {};
  /** The visit whose save each record holds, unless somebody else has written since. */
  writers = {};

  constructor(public world) {}

  read(record) {
    return copy((this.records[record] ??= this.world.sample(record)));
  }

  async save(visit, kind, data, signal) {
    const { world } = this;
    const request = visit.sent(kind, data, signal);
    const job = (name) => ({ kind: name, visit, label: `${name} of ${request.label}` });
    const failure = await world.scheduler.later(job("arrival"), (failure) => {
      if (signal.aborted || failure !== undefined) return signal.aborted ? "aborted" : failure;
      world.watch(() => this.apply(visit, request));
    });
    if (failure === undefined) await world.scheduler.later(job("response"), () => undefined);
    visit.responded(request, failure);
    if (failure === "aborted") throw signal.reason;
    return failure === undefined ? { success: true } : this.fail(failure);
  }

  apply(visit, request) {
    const { world } = this;
    const withId = (_, value) =>
      Array.isArray(value)
        ? value.map((row) =>
            typeof row === "object" ? { id: world.word(visit.record, undefined, "id"), ...row } : row,
          )
        : value;
    this.records[visit.record] = JSON.parse(JSON.stringify(request.data, withId));
    this.writers[visit.record] = visit;
    visit.applied(request);
    if (world.form.source === "refetchOnSave" && visit.isOpen) world.refetch();
  }

  fail(n) {
    if (n % 3 === 0) throw new TypeError("Failed to fetch");
    if (n % 3 === 1) return { success: false, message: "Try again later." };
    const { path } = pick(allNodes(this.world.root).slice(1), n);
    return { success: false, fieldErrors: { [path.replace("*", "0")]: ["The server rejects this."] } };
  }
}

/** Where drafts go, under the record's name. */
export class Storage {
  items = {};
  /** The records whose drafts may be incomplete, as a call failed or was too slow. */
  unreliable = new Set();

  constructor(public world) {}

  getItem = (key) => {
    const { visit } = this.world;
    return this.call("read", key, () => {
      visit.draftRead(this.items[key]);
      return this.items[key] ?? null;
    });
  };

  setItem = (key, text) => {
    this.world.watch(() => {
      ensure(!/\dsecret/.test(text), "a secret reaches storage", text);
      ensureOwn(key, text, "a draft holds another record's data");
    });
    return this.call("write", key, () => void (this.items[key] = text));
  };

  removeItem = (key) => this.call("removal", key, () => void delete this.items[key]);

  call(name, key, run) {
    const { form, scheduler } = this.world;
    if (form.draft === "sync") return run();
    const startedAt = Date.now();
    return scheduler.later({ kind: "storage", label: `${name} of draft ${key}` }, (failure) => {
      if (failure !== undefined || Date.now() - startedAt >= PATIENCE) this.unreliable.add(key);
      if (failure !== undefined) throw new Error("Storage is full.");
      return run();
    });
  }
}
