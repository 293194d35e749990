// What a feature's views are built from in React Native.

export { SubmitButton } from "../native/buttons.js";
export { Stack } from "../native/field-view.js";
export { useNativeKit, type NativeBound } from "../native/native-kit.js";
export { Action, Notice, Retrying, useAnnounced, Waiting } from "../native/primitives.js";
export { SchemaFields } from "../native/schema-field.js";
export { useStyles } from "../native/theme.js";
export { keyboardOf } from "../native/widgets/keyboard.js";
export { Chip } from "../native/widgets/tags.js";
export { TextBox } from "../native/widgets/text.js";
