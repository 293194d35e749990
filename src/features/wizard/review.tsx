"use client";

import type { ReactNode } from "react";
import { AnswerList, useKit } from "../../feature-api/web.js";
import { useReview } from "./step-fields.js";

/** Every answer in words, under its step, each with a link back to its field. */
export function Review(): ReactNode {
  return useReview(useKit()).map(({ index, title, answers }) => (
    <AnswerList key={index} title={title} answers={answers} changeable />
  ));
}
