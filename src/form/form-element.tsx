"use client";

import { useImperativeHandle, useRef, type ComponentProps, type ReactNode } from "react";
import { FormDom } from "../dom/form-dom.js";
import { useEarlyInput } from "../dom/read-back.js";
import { need } from "../headless/check-parts.js";
import { splitProps, submits, useFormFrame } from "../headless/form-frame.js";
import { useFormKit, type FormParts } from "../headless/use-form-kit.js";
import { useFormStore } from "../headless/use-form-store.js";
import { useLayoutEffect } from "../ui/react-version.js";
import { Announcer } from "./announcer.js";
import { SummaryView } from "./error-summary.js";
import type { WebFeatureParts } from "./feature.js";
import { formEvents } from "./form-events.js";
import { WhenLoaded } from "./loading.js";
import type { SchemaFormProps } from "./props.js";
import { SchemaFields } from "./schema-field.js";
import { SubmitButton } from "./submit-button.js";
import { SuccessMessage } from "./success-message.js";

/** The `<form>`, with the views of its features in their places. */
export function FormElement({ parts, props }: { parts: FormParts; props: SchemaFormProps }): ReactNode {
  const features: readonly WebFeatureParts[] = parts.features;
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

  const [options, native] = splitProps<ComponentProps<"form">>(rest, disabled, readOnly);
  // A submit before hydration would otherwise be a GET, with the answers, passwords too, in the address.
  let attributes: ComponentProps<"form"> = { method: "dialog" };
  for (const each of features) {
    // The list of features never changes, so neither does the order of these hooks.
    const [more, given] = each.useElement?.(options) ?? [];
    attributes = { ...attributes, ...more };
    Object.assign(options, given);
  }

  const store = useFormStore(FormDom, form, options, parts.states);
  const kit = useFormKit(store, parts, { widgets, components, markers, size }, disabled, readOnly);
  const element = useRef<HTMLFormElement>(null);
  useImperativeHandle(ref, () => element.current!, []);
  useLayoutEffect(() => store.host.attach(element.current!), [store]);
  useEarlyInput(store.host.idOf("status"));

  const { views, Layout, wrap } = useFormFrame(store, parts, kit, form, submitLabel);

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

  return wrap(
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
    </form>,
  );
}
