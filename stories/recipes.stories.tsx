import { example } from "./support/demo";
import { steps } from "./support/play";
import { RequiredAsterisks as RequiredAsterisksForm } from "./recipes/required-asterisks";
import requiredAsterisksSource from "./recipes/required-asterisks.tsx?raw";
import { CompactSize as CompactSizeForm } from "./recipes/compact-size";
import compactSizeSource from "./recipes/compact-size.tsx?raw";
import { EnumsAsRadioButtons as EnumsAsRadioButtonsForm } from "./recipes/enums-as-radio-buttons";
import enumsAsRadioButtonsSource from "./recipes/enums-as-radio-buttons.tsx?raw";
import { CancelButton as CancelButtonForm } from "./recipes/cancel-button";
import cancelButtonSource from "./recipes/cancel-button.tsx?raw";
import { RequiredWhenShown as RequiredWhenShownForm } from "./recipes/required-when-shown";
import requiredWhenShownSource from "./recipes/required-when-shown.tsx?raw";
import { PhoneMask as PhoneMaskForm } from "./recipes/phone-mask";
import phoneMaskSource from "./recipes/phone-mask.tsx?raw";
import { PasswordChecklist as PasswordChecklistForm } from "./recipes/password-checklist";
import passwordChecklistSource from "./recipes/password-checklist.tsx?raw";
import { CreatableCombobox as CreatableComboboxForm } from "./recipes/creatable-combobox";
import creatableComboboxSource from "./recipes/creatable-combobox.tsx?raw";
import { LabelOfASavedId as LabelOfASavedIdForm } from "./recipes/label-of-a-saved-id";
import labelOfASavedIdSource from "./recipes/label-of-a-saved-id.tsx?raw";
import { ImagePreview as ImagePreviewForm } from "./recipes/image-preview";
import imagePreviewSource from "./recipes/image-preview.tsx?raw";
import { CollapsibleRows as CollapsibleRowsForm } from "./recipes/collapsible-rows";
import collapsibleRowsSource from "./recipes/collapsible-rows.tsx?raw";
import { ConfirmBeforeRemoving as ConfirmBeforeRemovingForm } from "./recipes/confirm-before-removing";
import confirmBeforeRemovingSource from "./recipes/confirm-before-removing.tsx?raw";
import { FiltersInTheUrl as FiltersInTheUrlForm } from "./recipes/filters-in-the-url";
import filtersInTheUrlSource from "./recipes/filters-in-the-url.tsx?raw";
import { DisableSubmitUntilDirty as DisableSubmitUntilDirtyForm } from "./recipes/disable-submit-until-dirty";
import disableSubmitUntilDirtySource from "./recipes/disable-submit-until-dirty.tsx?raw";
import { FormInADialog as FormInADialogForm } from "./recipes/form-in-a-dialog";
import formInADialogSource from "./recipes/form-in-a-dialog.tsx?raw";
import { TanStackQuery as TanStackQueryForm } from "./recipes/tanstack-query";
import tanStackQuerySource from "./recipes/tanstack-query.tsx?raw";
import { BlockNavigation as BlockNavigationForm } from "./recipes/block-navigation";
import blockNavigationSource from "./recipes/block-navigation.tsx?raw";

/** Everyday tasks. Each one's whole source is in the Code panel. */
export default { title: "Recipes", tags: ["autodocs"] };

/** Set `markers="required"`, on a form or on `<SchemaFormProvider>`. Screen readers skip the asterisk, since the input says that it is required. `"none"` marks nothing. */
export const RequiredAsterisks = {
  ...example(RequiredAsterisksForm, requiredAsterisksSource),
  name: "Mark required fields with an asterisk",
};

/** Set `size="sm"`, on a form or on `<SchemaFormProvider>`. */
export const CompactSize = { ...example(CompactSizeForm, compactSizeSource), name: "Make a compact form" };

/** `fieldDefaults` is given each field's node, and returns metadata that any other source overrides. Give it to `<SchemaFormProvider>` for the whole app. If it changes how text is parsed or what is hidden, give it to `parseSubmission` too. */
export const EnumsAsRadioButtons = {
  ...example(EnumsAsRadioButtonsForm, enumsAsRadioButtonsSource),
  name: "Show every enum as radio buttons",
};

/** `buttons` go beside Submit, and the layout stays automatic. Give yours a `type`, or they submit the form. */
export const CancelButton = { ...example(CancelButtonForm, cancelButtonSource), name: "Add a Cancel button" };

/** Make the field optional in the schema, and add `requiredWhenShown` beside its `when`. `parseSubmission` applies it too, if it is given the same metadata. The schema alone does not. */
export const RequiredWhenShown = {
  ...example(RequiredWhenShownForm, requiredWhenShownSource, async (context) => {
    const { press, sees } = steps(context);
    await press("Submit");
    await sees(/number is required/);
  }),
  name: "Require a conditional field only while it shows",
};

/** In a `mask`, `9` is a digit, `a` a letter and `*` either. The value is the text shown, so the schema says whether it is complete. A paste that does not fit stays, with an error. */
export const PhoneMask = { ...example(PhoneMaskForm, phoneMaskSource), name: "Mask a phone number" };

/** `checklist` lists a string's length limits, and each other check that has a message. Async refinements and `superRefine` are not listed. */
export const PasswordChecklist = {
  ...example(PasswordChecklistForm, passwordChecklistSource, async (context) => {
    const { type } = steps(context);
    await type("New password", "Winter");
  }),
  name: "Show a live list of password rules",
};

/** `creatable` offers to add the typed text to a string or a list of strings. The `tags` widget suggests its `options` in the same way. */
export const CreatableCombobox = {
  ...example(CreatableComboboxForm, creatableComboboxSource),
  name: "Let a combobox create an option",
};

/** `optionLabel` is called once for a value that the options lack, and can be async. If it fails, the value is shown. */
export const LabelOfASavedId = {
  ...example(LabelOfASavedIdForm, labelOfASavedIdSource),
  name: "Show the label of a saved id",
};

/** `preview` shows a thumbnail of an image, and a link to any other saved file. A saved value is an address, or an object with a `url`. Only `http`, `https`, `blob` and relative addresses are used. */
export const ImagePreview = {
  ...example(ImagePreviewForm, imagePreviewSource),
  name: "Preview a picked or saved image",
};

/** With `collapsible`, saved rows start closed, and a row opens when it is added or has an error. `itemTitle` gives its title. */
export const CollapsibleRows = {
  ...example(CollapsibleRowsForm, collapsibleRowsSource, async (context) => {
    const { press } = steps(context);
    await press("Add stop");
  }),
  name: "Collapse the rows of a field array",
};

/** `confirmRemove: true` opens a dialog. For your own, give a function of `{ value, label }` that returns `true`, or a promise of it, to remove the row. */
export const ConfirmBeforeRemoving = {
  ...example(ConfirmBeforeRemovingForm, confirmBeforeRemovingSource),
  name: "Ask before a row is removed",
};

/** `submitOnChange` submits each valid edit, a choice at once and text after `debounceMs`. `values` takes `URLSearchParams`, and `toSearchParams` makes them from the schema's input, without secrets or files. Dates and numbers are written as ISO and plain digits. */
export const FiltersInTheUrl = {
  ...example(FiltersInTheUrlForm, filtersInTheUrlSource, async (context) => {
    const { sees, type } = steps(context);
    await type("Search", "tabs");
    await sees("/issues?search=tabs&status=open");
  }),
  render: () => <FiltersInTheUrlForm />,
  name: "Keep a filter form in the URL",
};

/** Read `formState.isDirty` from `useSchemaForm`. A successful submit makes the form clean again. */
export const DisableSubmitUntilDirty = {
  ...example(DisableSubmitUntilDirtyForm, disableSubmitUntilDirtySource),
  name: "Disable Submit until the form is dirty",
};

/** Close the dialog in `onSuccess`, so that it stays open for an error. This works with any library's dialog. */
export const FormInADialog = { ...example(FormInADialogForm, formInADialogSource), name: "Put a form in a dialog" };

/** Give the query's data as `values`, and return the mutation's promise from `onSubmit`. A refetch keeps the user's edits, and a rejected mutation shows its error. */
export const TanStackQuery = {
  ...example(TanStackQueryForm, tanStackQuerySource),
  render: () => <TanStackQueryForm />,
  name: "Load and save with TanStack Query",
};

/** Block the router on `formState.isDirty`, and navigate in `onSuccess`. In `onSubmit` the form is still dirty, so your own `navigate()` would be blocked. `warnOnLeave` covers closing the tab. */
export const BlockNavigation = {
  ...example(BlockNavigationForm, blockNavigationSource),
  render: () => <BlockNavigationForm />,
  name: "Block navigation while there are unsaved changes",
};
