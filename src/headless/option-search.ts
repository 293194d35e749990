"use client";

import { useEffect, useMemo } from "react";
import type { BaseBinding } from "./base-binding.js";
import { byGroup } from "./by-group.js";
import type { Choice } from "./choices.js";
import type { Options } from "./use-options.js";

/** Text without case or accents, so that "zurich" finds "Zürich". */
const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{Diacritic}/gu, "")
    .toLowerCase()
    .trim();

const foldedLabels = new WeakMap<readonly Choice[], string[]>();

/** The choices that hold every word of a query, those that start with it first. */
function search(choices: Choice[], query: string): Choice[] {
  const wanted = fold(query);
  if (!wanted) return choices;
  const labels = foldedLabels.get(choices) ?? choices.map(({ label }) => fold(label));
  foldedLabels.set(choices, labels);
  const words = wanted.split(/\s+/);
  const starting = choices.filter((_, index) => labels[index]!.startsWith(wanted));
  return [
    ...starting,
    ...choices.filter(
      (_, index) => !labels[index]!.startsWith(wanted) && words.every((word) => labels[index]!.includes(word)),
    ),
  ];
}

interface Search {
  matches: Choice[];
  /** The offer to add the typed text. */
  created: Choice | undefined;
  isPicked(choice: Choice): boolean;
  pick(choice: Choice): void;
  /** Turns the typed text into a value, or into an error. */
  finish(): void;
}

/** Searches a field's options for the `query` that is being typed. `ask` sets another one. */
export function useSearch(
  binding: BaseBinding,
  { offered, picked, searches }: Options,
  query: string | undefined,
  ask: (query: undefined) => void,
): Search {
  const { field, kit } = binding;
  const { host, features } = kit.store;
  const { messages } = kit.language;
  const many = field.node.kind === "list";
  const matches = useMemo(
    () => byGroup(searches ? offered : search(offered, query ?? "")).flatMap(([, members]) => members),
    [offered, searches, query],
  );
  const typed = query?.trim();
  const isNew =
    field.node.meta.creatable && typed && ![...matches, ...picked].some(({ label }) => fold(label) === fold(typed));
  const created: Choice | undefined = isNew
    ? { value: typed, label: messages.createOption(typed), text: `new ${typed}` }
    : undefined;
  const isPicked = (choice: Choice): boolean => picked.some(({ value }) => value === choice.value);

  const pick = (choice: Choice): void => {
    const values = picked.map(({ value }) => value);
    binding.set(
      !many
        ? choice.value
        : isPicked(choice)
          ? values.filter((value) => value !== choice.value)
          : [...values, choice.value],
    );
    if (many)
      host.announce((isPicked(choice) ? messages.removed : messages.added)(choice === created ? typed! : choice.label));
    ask(undefined);
  };
  /** Typed text is an answer if it is an option's whole label. Any other stays in the box, with a message. */
  const finish = (): void => {
    if (query === undefined) return;
    if (created) return pick(created);
    const exact = [
      ...matches,
      ...(field.node.meta.creatable ? picked.filter((each) => !matches.includes(each)) : []),
    ].filter((choice) => !choice.disabled && fold(choice.label) === fold(query));
    if (exact.length === 1 && !isPicked(exact[0]!)) return pick(exact[0]!);
    if (!many && exact.length !== 1) {
      if (query.trim()) binding.edit((edit) => edit.markUnreadable(field, "unlisted", query));
      else binding.set(undefined);
    }
    ask(undefined);
  };

  useEffect(() => void features.call("optionsOf", field)[0]?.load({ query: query ?? "" }), [features, field, query]);
  useEffect(() => (query === undefined ? undefined : binding.holdText(finish, () => ask(undefined))));
  return { matches, created, isPicked, pick, finish };
}
