import { SchemaForm } from "schemaform";
import { mixedSchema } from "../mixed.js";

export default () => <SchemaForm schema={mixedSchema()} />;
