"use client";

import { useContext, useEffect, useId, useInsertionEffect, useRef, useState } from "react";
import type { FeatureState } from "../state/form-port.js";
import { FormStore, storeOf } from "../state/form-store.js";
import { LanguageContext } from "../state/language-context.js";
import type { SchemaFormApi, StoreOptions } from "../state/options.js";
import { useLayoutEffect } from "../ui/react-version.js";
import type { HostClass, ViewHost } from "./view-host.js";

/**
 * The store that a form element shows: its form object's, or one of its own. The element's first render configures it
 * at once. Later ones change nothing until they commit, since React may throw them away.
 */
export function useFormStore<Platform extends ViewHost>(
  Platform: HostClass<Platform>,
  form: SchemaFormApi | undefined,
  element: Partial<StoreOptions>,
  states: readonly FeatureState[],
): FormStore<Platform> {
  const id = useId();
  const layers = { provider: useContext(LanguageContext), element };
  const [own] = useState(() => (form ? undefined : new FormStore(new Platform(id), layers, states)));
  const store = own ?? storeOf<Platform>(form!);
  const shown = useRef(own);
  if (shown.current !== store) store.join(states, layers);

  // An insertion effect comes before every layout effect, those of the fields included.
  useInsertionEffect(() => {
    shown.current = store;
    store.propose(layers);
  });
  useLayoutEffect(() => store.commit());
  useEffect(() => {
    if (store.given.status === "loading") store.given.load();
  });
  // `<Activity>` undoes every other kind of effect when it only hides the form.
  useInsertionEffect(() => store.mount(), [store]);
  return store;
}

/** Goes first in a form, so that the effects of what follows find a render's new schema and values in place. */
export function CommitFirst({ store }: { store: FormStore<ViewHost> }): null {
  useLayoutEffect(() => void (store.host.isAttached && store.commit()));
  return null;
}
