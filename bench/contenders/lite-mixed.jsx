import { createSchemaForm, radioWidget } from "schemaform/lite";
import { mixedSchema } from "../mixed.js";

const Form = createSchemaForm({ widgets: [radioWidget] });

export default () => <Form schema={mixedSchema()} />;
