"use server";

import { notFound } from "next/navigation";
import type { SubmitResult } from "schemaform";
import { formAction, parseSubmission } from "schemaform/server";
import { post } from "../../lib/schemas";

async function store(formData: FormData, done: string): Promise<SubmitResult> {
  const result = await parseSubmission(post, formData);
  if (!result.success) return result;
  // A real app would write to its database here.
  await new Promise((written) => setTimeout(written, 300));
  if (result.data.title === "Taken") return { success: false, fieldErrors: { title: ["That title is in use"] } };
  return { success: true, message: `${done}: ${result.data.title}` };
}

export async function publish(formData: FormData) {
  return store(formData, formData.get("when") === "later" ? "Scheduled" : "Published");
}

export async function saveDraft(formData: FormData) {
  return store(formData, "Saved as a draft");
}

export async function update(id: number, formData: FormData) {
  if (id !== 1) notFound();
  return store(formData, `Updated post ${id}`);
}

export async function revise(previous: (SubmitResult & { tries: number }) | undefined, formData: FormData) {
  const tries = (previous?.tries ?? 0) + 1;
  return { ...(await store(formData, `Revised at try ${tries}`)), tries };
}

export const suggest = formAction(post, ({ title }) => ({ success: true, message: `Suggested: ${title}` }));
