import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

/** Resolves once the page has been laid out and painted, and any effects that follow have run. */
const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** What the driver can ask of the page. Schemas are built in `prepare`, outside what is timed. */
export function expose(makeForm) {
  let element, root;
  const inputs = () => document.querySelectorAll("input");
  const button = (name) =>
    [...document.querySelectorAll("button")].findLast((each) =>
      name.test(each.ariaLabel || each.title || each.textContent),
    );
  let target;

  window.bench = {
    prepare: (work) => void (element = makeForm(work)),
    mount: () => flushSync(() => (root = createRoot(document.getElementById("root"))).render(element)),
    unmount: () => root.unmount(),
    settle: () => frame().then(frame),
    count: (selector) => document.querySelectorAll(selector).length,

    /** Scrolls to what will be used next, as a person must. */
    aim(at) {
      const remove = () =>
        [...document.querySelectorAll("button")].find((each) =>
          /remove/i.test(each.ariaLabel || each.title || each.textContent),
        );
      target = {
        submit: () => button(/submit/i),
        add: () => button(/^add/i),
        remove,
        first: () => inputs()[0],
        middle: () => inputs()[inputs().length >> 1],
      }[at]();
      target.scrollIntoView({ block: "center" });
      target.focus();
    },
    click: () => target.click(),

    /** The script time of one key, in milliseconds, with no frame in between. */
    async keyScript(keys) {
      const start = performance.now();
      for (let key = 0; key < keys; key++) {
        Reflect.set(HTMLInputElement.prototype, "value", "abcdefghij".slice(0, 1 + (key % 9)), target);
        target.dispatchEvent(new Event("input", { bubbles: true }));
        await Promise.resolve();
      }
      return (performance.now() - start) / keys;
    },
  };
  if (!location.hash) return;
  window.bench.prepare(JSON.parse(decodeURIComponent(location.hash.slice(1))));
  window.bench.mount();
}
