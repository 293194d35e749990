import { useState } from "react";
import { SchemaForm } from "schemaform";

/** A value as it would be written in code, so that a Date, a bigint and a missing key can be told apart. */
function show(value, indent = "") {
  const inner = `${indent}  `;
  const block = (open, lines, close) =>
    lines.length ? `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}` : open + close;
  if (value instanceof Date) return `new Date("${value.toJSON()}")`;
  if (value instanceof File) return `File("${value.name}", ${value.size} bytes)`;
  if (value instanceof Set || value instanceof Map) return `new ${value.constructor.name}(${show([...value], indent)})`;
  if (Array.isArray(value))
    return block(
      "[",
      value.map((item) => show(item, inner)),
      "]",
    );
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  const key = (name) => (/^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name));
  return block(
    "{",
    Object.entries(value).map(([name, item]) => `${key(name)}: ${show(item, inner)}`),
    "}",
  );
}

export function Submitted({ data, title = "Submitted" }) {
  return (
    <section className="well" aria-label={title}>
      <h2>{title}</h2>
      {data === undefined ? <p className="faint">Nothing yet.</p> : <pre dir="ltr">{show(data)}</pre>}
    </section>
  );
}

/** A form, with what it last submitted under it. */
export function Demo({ form: Form = SchemaForm, onSubmit = undefined, ...props }) {
  const [data, setData] = useState();
  return (
    <>
      <Form
        {...props}
        onSubmit={(output, context) => {
          setData(output);
          return onSubmit?.(output, context);
        }}
      />
      <Submitted data={data} />
    </>
  );
}
