import { getOrMake } from "../objects.js";

/** Keeps what is made for each locale or zone. A server takes those from the request, so it must not keep them without end. */
export function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) =>
    getOrMake(made, key, () => {
      if (made.size > 200) made.clear();
      return make(key);
    });
}
