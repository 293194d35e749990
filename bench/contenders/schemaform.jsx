import { useState } from "react";
import { flushSync } from "react-dom";
import { SchemaForm } from "schemaform";
import { Parent } from "./parent.jsx";
import { namesOf, schemaOf, valuesOf } from "../work.js";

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

/** Hands the page a way to give the form other `values`, in which one row in the middle, or one field, has changed. */
function Refetching({ work, schema }) {
  const [values, setValues] = useState(() => withIds(valuesOf(work), work));
  window.refetch = (text) => {
    const next = structuredClone(values);
    if (work.rows) next.rows[work.rows >> 1].a = text;
    else next.f0 = text;
    const start = performance.now();
    flushSync(() => setValues(next));
    return performance.now() - start;
  };
  return <SchemaForm schema={schema} values={values} />;
}

const withIds = (values, { keyed }) => (keyed ? { rows: values.rows.map((row, id) => ({ ...row, id })) } : values);

const inline = (work) => () => (
  <SchemaForm
    schema={schemaOf(work)}
    fields={Object.fromEntries(namesOf(work.fields).map((name) => [name, { label: name }]))}
    defaultValues={valuesOf(work)}
  />
);

export default (work) =>
  work.inline ? (
    <Parent form={inline(work)} />
  ) : work.refetches ? (
    <Refetching work={work} schema={schemaOf(work)} />
  ) : (
    <SchemaForm {...(work.loaded ? loaded(work) : { schema: schemaOf(work) })} defaultValues={valuesOf(work)} />
  );
