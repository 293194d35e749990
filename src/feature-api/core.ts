// The one entry into the core for features. It holds no DOM, and nothing that changes a field outside the gate.

export { answerInWords, fileNameOf } from "../headless/answer-in-words.js";
export { BaseBinding, markText } from "../headless/base-binding.js";
export { KitContext, narrowKit, onShow, shownChildren, type BaseKit } from "../headless/base-kit.js";
export { feature } from "../headless/feature.js";
export { move } from "../headless/row-operations.js";
export { accessOf, type RowAccess } from "../headless/row-props.js";
export { answersIn, useAnswer } from "../headless/use-answer.js";
export { useStoreFor } from "../headless/use-field-kit.js";
export type { HostClass } from "../headless/view-host.js";
export type { Editor } from "../live/editor.js";
export type { Parent } from "../live/live-data.js";
export type { MergeRule } from "../live/merge.js";
export { mergeRows, rowEdits } from "../live/row-edits.js";
export { byField, looselySame, snapshotOf, type Snapshot } from "../live/snapshot.js";
export type { Language } from "../messages/language.js";
export type { FullMessages } from "../messages/messages.js";
export { checksOf, type SingleCheck } from "../schema/checks.js";
export { assertPath, nodesAtKey, nodesAtPath } from "../schema/lookup.js";
export type {
  Answers,
  Option,
  OptionList,
  OptionsContext,
  OptionValue,
  Step,
  UploadFunction,
  ValueContext,
} from "../schema/meta.js";
export {
  canBeAbsent,
  fixedCount,
  isContainer,
  isUnseen,
  pathText,
  rowNodeOf,
  type FieldNode,
  type LeafNode,
  type ListNode,
  type ObjectNode,
  type UnionNode,
} from "../schema/nodes.js";
export { parse } from "../schema/parse.js";
export { tooOld } from "../state/check-peers.js";
export { DEFAULT_DEBOUNCE } from "../state/errors/async-rules.js";
export type { ShownErrors } from "../state/errors/shown-errors.js";
export type { FeatureHooks, FormStatus, LoadedOptions, Posting, Upload, Uploads } from "../state/feature-hooks.js";
export { showErrors } from "../state/flush.js";
export type { FeatureState, FormPort } from "../state/form-port.js";
export { FormStore, stores } from "../state/form-store.js";
export type { PressedButton } from "../state/host.js";
export { PATIENCE, type Job, type JobKind } from "../state/job.js";
export { LanguageContext } from "../state/language-context.js";
export type {
  DraftOptions,
  DraftStorage,
  SchemaFormApi,
  SchemaFormOptions,
  StoreOptions,
  SubmitOptions,
} from "../state/options.js";
export { Save, type FormRecord } from "../state/saves/save.js";
export { submitForm } from "../state/saves/submit-form.js";
export { rerender, Signal, useFieldSignal, useSignal, wasRendered } from "../state/signal.js";
export type { Bookmark, Change, FormEditor, Origin, Write } from "../state/write.js";
export { isReact19, useActionState, useLayoutEffect } from "../ui/react-version.js";
export type { Checker } from "../validation/checker.js";
export { checkedFields, isRefused, judge, type Judgement } from "../validation/judge.js";
export { labelOf, optionLabelOf, positionOf, rowNameOf } from "../validation/labels.js";
export { placeFailure } from "../validation/place-reply.js";
export { displayOf, type Problem } from "../validation/problem.js";
export {
  hasFailed,
  isControlFlow,
  isRedirect,
  leadsToPage,
  readData,
  readReply,
  toFailure,
  toSubmitResult,
  type SubmitResult,
} from "../validation/replies.js";
export { wordProblem } from "../validation/wording.js";
export { getOrMake, hasKeys, isPlain, readKey, same, type Plain } from "../values/objects.js";
export { partOf } from "../values/text/dates.js";
export { readGiven } from "../values/text/read-given.js";
export { anyText, numberInWords, readText } from "../values/text/text.js";
export { isBlank, isBlankValue, markerOf } from "../values/tree/blank.js";
export { inputsOf, updateComputed } from "../values/tree/compute.js";
export { attempt, contextFor, Runs, siblingsOf } from "../values/tree/conditions.js";
export {
  copyContent,
  hasEdits,
  hasRows,
  isEdited,
  sameAnswer,
  sameContent,
  sameFields,
} from "../values/tree/content.js";
export { dependenciesOf, dependsOn, withRowsOf } from "../values/tree/dependencies.js";
export {
  branchOf,
  eachField,
  Field,
  isActive,
  isChooser,
  isComputed,
  isRemoved,
  type Content,
} from "../values/tree/field.js";
export { fileLimitsOf, isAccepted, uploadOf } from "../values/tree/file-limits.js";
export { childAt, findField, nearestByName } from "../values/tree/find.js";
export { groupsOf } from "../values/tree/groups.js";
export { answerIn, inputOf, plainValue, sourceOf, storedValue, storedValues } from "../values/tree/input.js";
export { watchedInput } from "../values/tree/lazy-value.js";
export type { Item } from "../values/tree/load.js";
export { candidateOf, keyOfItem, matchRows, rowKeyIn, rowKeysOf, type Candidate } from "../values/tree/match-rows.js";
export { givenAt, joinName, RESERVED } from "../values/tree/names.js";
export { fixedOptions, optionSource, pickedNode, toOptions } from "../values/tree/options.js";
export type { Partition } from "../values/tree/partition.js";
export { isSecret, isSecretKey } from "../values/tree/secrets.js";
export { StepPlan } from "../values/tree/step-plan.js";
export { encodeInput } from "../values/wire/form-data.js";
export { nativeNote } from "../values/wire/native-note.js";
export { CAPTCHA, NOTE } from "../values/wire/note.js";
export { fromSearchParams } from "../values/wire/search-params.js";
export { fromTagged, toTagged } from "../values/wire/tagged-json.js";
