// What a feature's views are built from on the web.

export { actionOf } from "../dom/buttons.js";
export { takeEscape } from "../dom/escape.js";
export { FormDom, type WebForm } from "../dom/form-dom.js";
export { answerInWords } from "../fields/answer-in-words.js";
export { AnswerList, answersIn } from "../fields/answers.js";
export { Binding } from "../fields/binding.js";
export { markText } from "../fields/field-label.js";
export { FieldList, shownChildren } from "../fields/field-list.js";
export { FieldView } from "../fields/field-view.js";
export { hintOf, retrying, statusOf, waiting } from "../fields/frames.js";
export { SMALL_ICON_BUTTON } from "../fields/icon-button.js";
export { KitContext, onShow, useKit, type Kit } from "../fields/kit.js";
export { onDemand, useFocusKept } from "../fields/on-demand.js";
export { columnsOf } from "../fields/placement.js";
export { Popover, usePopoverReady } from "../fields/popover.js";
export { accessOf, actionCount, RowActions, type RowAccess } from "../fields/row-actions.js";
export { move } from "../fields/row-operations.js";
export { useHydrated } from "../fields/use-hydrated.js";
export { fileLine } from "../fields/widgets/file-entry.js";
export { feature } from "../form/feature.js";
export { SchemaFields } from "../form/schema-field.js";
export { SubmitButton } from "../form/submit-button.js";
export { useStoreFor } from "../form/use-field-kit.js";
export { focusRing } from "../ui/control-styles.js";
export { Icon } from "../ui/icon.js";
export { Progress } from "../ui/progress.js";
export { isReact19, useActionState, useLayoutEffect } from "../ui/react-version.js";
