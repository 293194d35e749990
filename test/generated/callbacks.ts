import { ensure } from "./faults";
import { giving } from "./scheduler";

const MAX_CALLS = 2000;

/** What the app's handlers do for one visit. They belong to its record, however late they are called. */
export function callbacksOf(world, visit) {
  const { scheduler, server } = world;
  const { record } = visit;

  /** Throwing ends a loop that would otherwise never give the test its turn. */
  const count = () => {
    const withinLimit = () => ensure(world.calls < MAX_CALLS, "the form loops");
    world.calls++;
    world.watch(withinLimit);
    withinLimit();
  };
  const later = (kind, about, finish) => {
    count();
    return scheduler.later({ kind, visit, label: `${kind} of ${about}` }, finish);
  };
  const expectResult = (node, word) => {
    const name = world.editing?.endsWith(node.key) ? world.editing : undefined;
    const result = { name, word };
    if (typeof word === "string" && word.startsWith(record)) visit.results.push(result);
    return result;
  };

  return {
    record,
    count,
    word: (node, ending) => world.word(record, node, ending),
    save: (kind) => (data, context) => (count(), server.save(visit, kind, data, context.signal)),
    load: () => later("load", record, giving(visit.given)),
    loadOptions: (node, offered) => later("options", node.path, giving(offered)),
    labelOption: (node, async) => (async ? later("label", node.path, giving(`${record}0option`)) : `${record}0option`),
    validate: (node, passes) => later("validation", node.key, () => passes),

    /** Like the options, an upload ignores its signal, so its result comes even when it is not wanted. */
    upload(node, { name }) {
      const result = expectResult(node, name);
      return later("upload", name, (failure) => {
        result.settled = true;
        return giving(name)(failure);
      });
    },

    handleEdit({ node, target, value, async }, write) {
      const { clock } = world;
      const finish = () => {
        visit.handle(target, clock);
        write();
      };
      if (!async) return finish();
      const result = expectResult(node, value);
      const sent = visit.requests.length;
      return later("onEdit", `${node.path} (${target.key} = ${value})`, () => {
        Object.assign(result, { settled: true, missed: visit.requests.slice(sent) });
        finish();
      });
    },
  };
}
