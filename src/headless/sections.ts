import { isRow, labelOf } from "../validation/labels.js";
import type { BaseBinding } from "./base-binding.js";

/** Whether a section that can be left out is there, and the way to add or remove it. */
export function presenceOf(binding: BaseBinding): { shown: boolean; toggle(): void } {
  const { field, label } = binding;
  const { store, language } = binding.kit;
  const { messages } = language;
  const shown = field.present || field.unreadable !== undefined;

  const toggle = (): void => {
    binding.edit((edit) => edit.setSection(field, !shown));
    store.host.announce(shown ? messages.removed(label) : messages.added(label));
    if (!shown) store.host.afterRender(() => store.host.focus(field, true));
  };
  return { shown, toggle };
}

/** Whether a union's name would only repeat the label of its chooser. */
export const repeatsChooser = ({ field, kit, label }: BaseBinding): boolean =>
  Boolean(field.parent && field.segment) && !isRow(field) && labelOf(field.children[0]!, kit.language) === label;
