// What a feature's views are built from on the web.

export { actionOf } from "../dom/buttons.js";
export { takeEscape } from "../dom/escape.js";
export { FormDom, type WebForm } from "../dom/form-dom.js";
export { AnswerList } from "../fields/answers.js";
export { Binding } from "../fields/binding.js";
export { FieldList } from "../fields/field-list.js";
export { FieldView } from "../fields/field-view.js";
export { hintOf, retrying, statusOf, waiting } from "../fields/frames.js";
export { SMALL_ICON_BUTTON } from "../fields/icon-button.js";
export { useKit, type Kit } from "../fields/kit.js";
export { onDemand, useFocusKept } from "../fields/on-demand.js";
export { columnsOf } from "../fields/placement.js";
export { Popover, usePopoverReady } from "../fields/popover.js";
export { actionCount, RowActions } from "../fields/row-actions.js";
export { useHydrated } from "../fields/use-hydrated.js";
export { fileLine } from "../fields/widgets/file-entry.js";
export { webFeature } from "../form/feature.js";
export { SchemaFields } from "../form/schema-field.js";
export { SubmitButton } from "../form/submit-button.js";
export { focusRing } from "../ui/control-styles.js";
export { Icon } from "../ui/icon.js";
export { Progress } from "../ui/progress.js";
