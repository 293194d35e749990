import { namesOf, schemaOf, valuesOf } from "../work.js";
import { Controlled, Form } from "./shadcn/form.jsx";
import { Input } from "./shadcn/ui.jsx";

export default (work) => (
  <Form schema={schemaOf(work)} values={valuesOf(work)}>
    {(control) =>
      namesOf(work.fields).map((name) => (
        <Controlled key={name} control={control} name={name}>
          {(field, wiring) => <Input {...field} {...wiring} />}
        </Controlled>
      ))
    }
  </Form>
);
