"use client";

import { createContext, useContext, useSyncExternalStore, type ReactNode } from "react";
import type { FormStore } from "../state/form-store.js";
import type { SchemaFormApi, StoreOptions } from "../state/options.js";
import { useSignal } from "../state/signal.js";
import type { Plain } from "../values/objects.js";
import { KitContext, type BaseKit } from "./base-kit.js";
import type { FeatureParts } from "./feature.js";
import type { FormParts } from "./use-form-kit.js";
import { CommitFirst } from "./use-form-store.js";
import type { ViewHost } from "./view-host.js";
import { WidgetTableContext } from "./widget-table.js";

/** The props that go to the store. The rest are the element's. */
// prettier-ignore
const OPTIONS: Record<Exclude<keyof StoreOptions, "awaitsResult">, true> = {
  schema: true, registry: true, fields: true, fieldDefaults: true, defaultValues: true, values: true, mode: true, onValuesChange: true,
  showConflicts: true, disabled: true, readOnly: true,
  messages: true, locale: true, timeZone: true, translate: true,
  steps: true, review: true, step: true, onStepChange: true, draft: true, onAutosave: true,
  onSubmit: true, action: true, result: true, captcha: true, errorSummary: true, resetOnSuccess: true,
  onRefused: true, onReveal: true, warnOnLeave: true, onSuccess: true, submitOnChange: true,
};

/** A form that only saves itself or submits itself needs no submit button. */
export const submits = ({ onAutosave, onSubmit, action, submitOnChange }: StoreOptions): boolean =>
  !submitOnChange && (!onAutosave || onSubmit !== undefined || action !== undefined);

/** Splits a form's props into the store's and the element's. */
export function splitProps<Own>(props: object, disabled: boolean, readOnly: boolean): [Partial<StoreOptions>, Own] {
  const options: Plain = { disabled, readOnly };
  const own: Plain = {};
  for (const [key, value] of Object.entries(props)) (key in OPTIONS ? options : own)[key] = value;
  return [options, own as Own];
}

const SubmitLabelContext = createContext<string | undefined>(undefined);

interface FormFrame {
  views(place: "Above" | "Below"): ReactNode[];
  Layout: FeatureParts["Layout"];
  /** Puts the form's contexts around its element. */
  wrap(element: ReactNode): ReactNode;
}

/** The views of a form's features. The form renders again when it has other ones. */
export function useFormFrame(
  store: FormStore<ViewHost>,
  { features, table }: FormParts,
  kit: BaseKit,
  form: SchemaFormApi | undefined,
  submitLabel: string | undefined,
): FormFrame {
  const shape = (): string => [submits(store.options), ...features.map((each) => each.shows?.(store))].join();
  useSyncExternalStore(store.settled.subscribe, shape, shape);
  // Before 19.3, React loses `useFormStatus` in a render that passes over the form element.
  const news = (): unknown =>
    store.submitter.thrown ?? (typeof store.options.action === "function" && store.signal.read());
  useSyncExternalStore(store.signal.subscribe, news, news);
  if (store.submitter.thrown) throw store.submitter.thrown.error;
  const shown = features.filter((each) => each.shows?.(store));
  const views = (place: "Above" | "Below"): ReactNode[] =>
    shown.map(({ [place]: View, name, shows }) => View && <View key={`${name} ${shows!(store)}`} />);
  const Layout = shown.find((each) => each.Layout)?.Layout;

  const wrap = (element: ReactNode): ReactNode =>
    features.reduce<ReactNode>(
      (inner, { Around }) =>
        Around ? (
          <Around store={store} form={form}>
            {inner}
          </Around>
        ) : (
          inner
        ),
      <KitContext.Provider value={kit}>
        <WidgetTableContext.Provider value={table}>
          <SubmitLabelContext.Provider value={submitLabel}>
            <CommitFirst store={store} />
            {element}
          </SubmitLabelContext.Provider>
        </WidgetTableContext.Provider>
      </KitContext.Provider>,
    );
  return { views, Layout, wrap };
}

/** What a submit button says, whether that is Next, and whether it is waiting. */
export function useSubmitState(
  { store, language }: BaseKit,
  children: ReactNode,
): { text: ReactNode; isNext: boolean; pending: boolean } {
  const label = useContext(SubmitLabelContext);
  useSignal(store.signal);
  const { messages } = language;
  const [onward] = store.features.call("onward");
  return {
    text: onward ? messages.next : (children ?? (label ? language.translate(label) : messages.submit)),
    isNext: Boolean(onward),
    pending: (store.submitter.pending && !store.submitter.saving) || onward?.pending === true,
  };
}
