import { stores, type FormPort, type FormStore, type SchemaFormApi } from "../../feature-api/core.js";
import type { Mirror } from "./mirror.js";

// prettier-ignore
const METHODS = [
  "register", "unregister", "watch", "subscribe", "getValues", "getErrors", "getFieldState", "setError", "clearErrors",
  "setValue", "setValues", "setFocus", "trigger", "handleSubmit", "reset", "resetField", "resetDefaultValues",
] as const;

/** An object that passes every use on to another one, which it asks for only then. */
const forwarding = <Target extends object>(
  target: () => Target,
  read = (key: PropertyKey): unknown => Reflect.get(target(), key),
): Target =>
  new Proxy({} as Target, {
    get: (_, key) => read(key),
    set: (_, key, value) => Reflect.set(target(), key, value),
    has: (_, key) => key in target(),
    ownKeys: () => Reflect.ownKeys(target()),
    getOwnPropertyDescriptor: (_, key) => ({ configurable: true, enumerable: true, get: () => read(key) }),
  });

/** A form object whose parts keep their identity, and call `mirror` when they are used. */
export function standInFor(store: FormPort, mirror: () => Mirror): SchemaFormApi {
  const method =
    (name: (typeof METHODS)[number]) =>
    (...args: never[]): unknown =>
      (mirror().methods[name] as (...args: never[]) => unknown)(...args);
  const control = forwarding(() => mirror().methods.control);
  stores.set(control, store as FormStore);
  return {
    ...Object.fromEntries(METHODS.map((name) => [name, method(name)])),
    control,
    formState: forwarding(
      () => mirror().bridge.state,
      (key) => mirror().bridge.watchState(key),
    ),
    get schema() {
      return store.options.schema;
    },
  } as unknown as SchemaFormApi;
}
