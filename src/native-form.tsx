import type { ReactNode } from "react";
import type { $ZodType } from "zod/v4/core";
import { useFormWith } from "./features/form-object/use-schema-form.js";
import { NATIVE_FEATURES } from "./features/native.js";
import { partsOf } from "./headless/use-form-kit.js";
import { withoutFiles } from "./native/check-native.js";
import { FormView } from "./native/form-view.js";
import { NativeHost } from "./native/native-host.js";
import type { NativeSchemaFormProps } from "./native/props.js";
import { NATIVE_WIDGETS } from "./native/widgets/index.js";
import type { SchemaFormApi, SchemaFormOptions } from "./state/options.js";

const parts = partsOf(NATIVE_FEATURES, NATIVE_WIDGETS, {});
const PARTS = { ...parts, table: withoutFiles(parts.table) };

/** Renders an accessible form for a Zod 4 schema in React Native, and calls `onSubmit` with the schema's output. */
export function SchemaForm<Schema extends $ZodType>(props: NativeSchemaFormProps<Schema>): ReactNode {
  return (
    <FormView key={props.form ? "given" : "own"} parts={PARTS} props={props as unknown as NativeSchemaFormProps} />
  );
}

/** Returns react-hook-form's form object for a schema. Pass it to `<SchemaForm form>`. */
export function useSchemaForm<Schema extends $ZodType>(options: SchemaFormOptions<Schema>): SchemaFormApi<Schema> {
  return useFormWith(NativeHost, PARTS.states, options);
}
