import { createSchemaForm } from "schemaform/lite";
import { schemaOf, valuesOf } from "../work.js";

const Form = createSchemaForm();

export default (work) => <Form schema={schemaOf(work)} defaultValues={valuesOf(work)} />;
