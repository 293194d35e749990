import { createRef } from "react";
import { SchemaForm as NativeForm } from "schemaform/native";
import { Picker } from "./support";

export * from "schemaform/native";

export const handle = createRef();

/** The form as the generated-forms test takes it, with a file picker. */
export const SchemaForm = (props) => <NativeForm {...props} ref={handle} widgets={{ file: Picker }} />;
