import { useState } from "react";

/** Renders at every key, and so makes anew whatever `form` writes inline. */
export function Parent({ form }) {
  const [keys, setKeys] = useState(0);
  return (
    <div onInput={() => setKeys(keys + 1)}>
      <output>{keys}</output>
      {form()}
    </div>
  );
}
