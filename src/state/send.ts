import type { FormStore } from "./form-store.js";
import type { SchemaFormApi } from "./options.js";

/** Submits through the form's `onSubmit`. */
export async function submitForm(store: FormStore, form: SchemaFormApi): Promise<void> {
  await store.submitter.submit(async ({ output, signal }) => {
    try {
      await store.options.onSubmit?.(output, { form, signal });
    } catch {
      store.board.hold({ field: store.root, finding: { code: "said", message: store.language.messages.submitFailed } });
    }
    return !store.board.heldProblems().length;
  }, true);
}
