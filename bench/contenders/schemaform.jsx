import { SchemaForm } from "schemaform";
import { schemaOf, valuesOf } from "../work.js";

/** A rule on the root, 100 conditions and a draft. The rule and the conditions read the first field, which is typed in. */
function loaded(work) {
  const first = (values) => (work.rows ? values.rows[0].a : values.f0);
  const when = ({ values }) => first(values) !== "hide";
  const extra = schemaOf({ fields: 101 }).omit({ f0: true }).partial();
  const fields = Object.fromEntries(Object.keys(extra.shape).map((name) => [name, { when }]));
  const schema = schemaOf(work)
    .extend(extra.shape)
    .refine((data) => first(data) !== "refuse");
  return { schema, fields, draft: { key: `bench-${Math.random()}`, storage: sessionStorage } };
}

export default (work) => (
  <SchemaForm {...(work.loaded ? loaded(work) : { schema: schemaOf(work) })} defaultValues={valuesOf(work)} />
);
