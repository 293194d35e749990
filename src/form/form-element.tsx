"use client";

import { useImperativeHandle, useRef, useSyncExternalStore, type ComponentProps, type ReactNode } from "react";
import { useEarlyInput } from "../dom/read-back.js";
import { KitContext } from "../fields/kit.js";
import { WidgetTableContext } from "../fields/widgets/table.js";
import type { StoreOptions } from "../state/options.js";
import { useLayoutEffect } from "../ui/react-version.js";
import type { Plain } from "../values/objects.js";
import { Announcer } from "./announcer.js";
import { need } from "./check-parts.js";
import { SummaryView } from "./error-summary.js";
import { formEvents } from "./form-events.js";
import { WhenLoaded } from "./loading.js";
import type { SchemaFormProps } from "./props.js";
import { SchemaFields } from "./schema-field.js";
import { SubmitButton, SubmitLabelContext } from "./submit-button.js";
import { SuccessMessage } from "./success-message.js";
import { useFormKit, type FormParts } from "./use-form-kit.js";
import { CommitFirst, useFormStore } from "./use-form-store.js";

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
const submits = ({ onAutosave, onSubmit, action, submitOnChange }: StoreOptions): boolean =>
  !submitOnChange && (!onAutosave || onSubmit !== undefined || action !== undefined);

/** The `<form>`, with the views of its features in their places. */
export function FormElement({ parts, props }: { parts: FormParts; props: SchemaFormProps }): ReactNode {
  const { features } = parts;
  const {
    form,
    widgets,
    components,
    markers,
    size,
    children,
    submitLabel,
    buttons,
    readOnly = false,
    className,
    ref,
    ...rest
  } = props;
  const disabled = rest.disabled ?? false;
  if (form) need(features, "`form`", "formObject");

  const options: Partial<StoreOptions> & Plain = { disabled, readOnly };
  const native: ComponentProps<"form"> & Plain = {};
  for (const [key, value] of Object.entries(rest)) (key in OPTIONS ? options : native)[key] = value;
  // A submit before hydration would otherwise be a GET, with the answers, passwords too, in the address.
  let attributes: ComponentProps<"form"> = { method: "dialog" };
  for (const each of features) {
    // The list of features never changes, so neither does the order of these hooks.
    const [more, given] = each.useElement?.(options) ?? [];
    attributes = { ...attributes, ...more };
    Object.assign(options, given);
  }

  const store = useFormStore(form, options, parts.states);
  const kit = useFormKit(store, parts, { widgets, components, markers, size }, disabled, readOnly);
  const element = useRef<HTMLFormElement>(null);
  useImperativeHandle(ref, () => element.current!, []);
  useLayoutEffect(() => store.host.attach(element.current!), [store]);
  useEarlyInput(store.host.idOf("status"));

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

  const hasSubmit = !readOnly && submits(store.options);
  const automatic = (
    <>
      <SchemaFields />
      {(hasSubmit || Boolean(buttons)) && (
        <div data-slot="form-buttons" className="sf:flex sf:flex-wrap sf:items-center sf:gap-2">
          {hasSubmit && <SubmitButton />}
          {buttons}
        </div>
      )}
    </>
  );

  return features.reduce<ReactNode>(
    (inner, { Around }) =>
      Around ? (
        <Around store={store} form={form}>
          {inner}
        </Around>
      ) : (
        inner
      ),
    <KitContext.Provider value={kit}>
      <WidgetTableContext.Provider value={parts.table}>
        <SubmitLabelContext.Provider value={submitLabel}>
          <CommitFirst store={store} />
          <form
            data-slot="schema-form"
            data-size={kit.size}
            noValidate
            dir={kit.language.messages.dir}
            {...attributes}
            {...native}
            {...formEvents(store, features, disabled, native)}
            ref={element}
            className={`sf:relative sf:flex sf:min-w-0 sf:flex-col sf:gap-5 sf:text-foreground sf:outline-none ${className ?? ""}`}
          >
            <SummaryView automatic />
            <WhenLoaded>
              {views("Above")}
              {Layout ? <Layout buttons={buttons}>{children}</Layout> : (children ?? automatic)}
            </WhenLoaded>
            {views("Below")}
            <SuccessMessage />
            <Announcer />
          </form>
        </SubmitLabelContext.Provider>
      </WidgetTableContext.Provider>
    </KitContext.Provider>,
  );
}
