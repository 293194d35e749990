import Form from "@rjsf/core";
import validator from "@rjsf/validator-ajv8";
import { COLUMNS, MIN_LENGTH, namesOf, valuesOf } from "../work.js";

const objectOf = (names) => ({
  type: "object",
  required: names,
  properties: Object.fromEntries(names.map((name) => [name, { type: "string", minLength: MIN_LENGTH }])),
});

export default (work) => (
  <Form
    schema={
      work.fields
        ? objectOf(namesOf(work.fields))
        : { type: "object", properties: { rows: { type: "array", items: objectOf(COLUMNS) } } }
    }
    initialFormData={valuesOf(work)}
    validator={validator}
    showErrorList={false}
    noHtml5Validate
    onError={() => {}}
  />
);
