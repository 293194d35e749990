"use client";

import type { ComponentProps, ReactNode } from "react";
import type { $ZodType, input } from "zod/v4/core";
import { FormDom } from "../dom/form-dom.js";
import { AnswerList } from "../fields/answers.js";
import { useKit } from "../fields/kit.js";
import { KitContext } from "../headless/base-kit.js";
import { answersIn } from "../headless/use-answer.js";
import { useFormKit, type FormParts } from "../headless/use-form-kit.js";
import { useFormStore } from "../headless/use-form-store.js";
import type { LanguageOptions } from "../messages/language.js";
import type { DescribeOptions } from "../schema/describe.js";
import type { DeepPartial } from "../schema/paths.js";
import { useSignal } from "../state/signal.js";
import { groupsOf } from "../values/tree/groups.js";

/** The props of `<SchemaView>`. */
export interface SchemaViewProps<Schema extends $ZodType = $ZodType>
  extends DescribeOptions<Schema>, LanguageOptions, Omit<ComponentProps<"div">, "translate" | "children"> {
  /** The schema that describes the record. */
  schema: Schema;
  /** The record, as the schema's input. */
  values: DeepPartial<input<Schema>> | null | undefined;
}

function GroupedAnswers(): ReactNode {
  const { store, language } = useKit();
  useSignal(store.structure);
  const { root } = store;
  const { groups = [] } = root.node.meta;
  const partition = groups.length ? groupsOf(root.node, root.node).partition : undefined;
  return [...groups, undefined].map((each, group) => (
    <AnswerList
      key={group}
      title={each && language.translate(each.title)}
      answers={answersIn(root, partition ? [{ partition, group }] : [])}
    />
  ));
}

/** A record in words, under the root's `groups`. It is a form that has no element, so its conditions hold. */
export function RecordView({ parts, props }: { parts: FormParts; props: SchemaViewProps }): ReactNode {
  const {
    schema,
    values,
    registry,
    fields,
    fieldDefaults,
    messages,
    locale,
    timeZone,
    translate,
    className,
    ...native
  } = props;
  const options = {
    schema,
    values: values ?? {},
    registry,
    fields,
    fieldDefaults,
    messages,
    locale,
    timeZone,
    translate,
  };
  const store = useFormStore(FormDom, undefined, options, parts.states);
  const kit = useFormKit(store, parts, {}, false, true);
  return (
    <KitContext.Provider value={kit}>
      <div
        data-slot="schema-view"
        dir={kit.language.messages.dir}
        {...native}
        className={`sf:grid sf:gap-5 sf:text-foreground ${className ?? ""}`}
      >
        <GroupedAnswers />
      </div>
    </KitContext.Provider>
  );
}
