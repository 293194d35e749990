"use client";

import { isUnseen } from "../schema/nodes.js";
import { useFieldSignal } from "../state/signal.js";
import { contextOf } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";
import { optionSource } from "../values/tree/options.js";
import { answerInWords } from "./answer-in-words.js";
import { BaseBinding } from "./base-binding.js";
import { onShow, shownChildren, type BaseKit } from "./base-kit.js";
import { useOptions } from "./use-options.js";

/** The fields that stand for an answer each, among those that `only` lets through, in the order that the form has them. */
export function answersIn(field: Field, only: BaseKit["only"]): Field[] {
  if (field.leftOut || isUnseen(field.node) || !onShow(only, field)) return [];
  const empty = field.node.kind !== "union" && (!field.present || !field.children.length);
  if (field.node.widget || (empty && field.segment)) return [field];
  return shownChildren({ field, kit: { only } }).flatMap((child) => [
    ...(child.keyField ? answersIn(child.keyField, only) : []),
    ...answersIn(child, only),
  ]);
}

/** A field's label and its answer in words, for a review. */
export function useAnswer(field: Field, kit: BaseKit): { binding: BaseBinding; label: string; answer: string } {
  useFieldSignal(field);
  const binding = new BaseBinding(field, kit);
  const { offered, choices } = useOptions(binding);
  const answer = answerInWords(field, offered.length || optionSource(field.node) ? choices : [], kit);
  const context = contextOf(field, kit.language);
  return { binding, answer, label: context ? kit.language.messages.inSection(context, binding.label) : binding.label };
}
