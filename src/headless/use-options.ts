"use client";

import { useMemo } from "react";
import type { OptionValue } from "../schema/meta.js";
import type { Option } from "../schema/meta.js";
import type { LoadedOptions } from "../state/feature-hooks.js";
import { useLayoutEffect } from "../ui/react-version.js";
import { labelOf, optionLabelOf } from "../validation/labels.js";
import { anyText } from "../values/text/text.js";
import { isBlank } from "../values/tree/blank.js";
import { dependenciesOf } from "../values/tree/dependencies.js";
import { fixedOptions, optionSource, optionTexts } from "../values/tree/options.js";
import type { BaseBinding } from "./base-binding.js";
import { pickedValues, type Choice } from "./choices.js";

export interface Options extends Pick<LoadedOptions, "status" | "searches"> {
  /** What is on offer, in words. */
  offered: Choice[];
  /** The same, followed by any value that the field holds but is not offered, which must not go unseen. */
  choices: Choice[];
  /** The choices that are picked. */
  picked: Choice[];
  /** What to say in place of an empty list. */
  none: string;
  /** There are none to show, and no search would bring any. */
  isEmpty: boolean;
  /** Loads them again after a failure. */
  retry(): void;
}

/** A field's options, loaded if they come from a function. */
export function useOptions(binding: BaseBinding): Options {
  const { field, kit } = binding;
  const { store, language } = kit;
  const { host } = store;
  const { messages } = language;
  const { loaded } = binding;
  const { status = "ready", options = fixedOptions(field.node), searches } = loaded ?? {};
  useLayoutEffect(() => loaded?.load("shown"));

  const offered = useMemo(() => {
    const texts = optionTexts(options);
    const inWords = (option: Option, index: number): Choice => ({
      ...option,
      label: optionLabelOf(field, option, language),
      group: option.group && language.translate(option.group),
      description: option.description && language.translate(option.description),
      text: texts[index]!,
    });
    return options.map(inWords);
  }, [field, options, language]);

  const unlisted: Choice[] = [];
  const picked = [...new Set(pickedValues(field, options))].map((value) => {
    const choice = offered.find((each) => each.value === value);
    if (choice) return choice;
    const known = loaded?.remembered(value);
    const label = known
      ? optionLabelOf(field, known, language)
      : (store.features.call("labelOf", field, value, false)[0] ?? (anyText(value) || messages.emptyOption));
    unlisted.push({
      value: value as OptionValue,
      label,
      text: optionTexts([...options, { value: value as OptionValue }]).at(-1)!,
    });
    return unlisted.at(-1)!;
  });

  useLayoutEffect(() => {
    for (const { value } of unlisted)
      if (!loaded?.remembered(value)) store.features.call("labelOf", field, value, true);
  });

  const retry = (): void => {
    if (!host.focus(field)) host.holdFocus();
    loaded?.load("retry");
  };
  const parent = !offered.length && dependenciesOf(field).find((each) => each.node.kind !== "boolean" && isBlank(each));
  const none = parent ? messages.answerFirst(labelOf(parent, language)) : messages.noOptions;
  return {
    status,
    searches,
    offered,
    choices: unlisted.length ? [...offered, ...unlisted] : offered,
    picked,
    none,
    isEmpty: status === "ready" && !offered.length && !searches && Boolean(optionSource(field.node)),
    retry,
  };
}
