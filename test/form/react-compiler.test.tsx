import { transformAsync } from "@babel/core";
import { render, screen } from "@testing-library/react";
import { createRequire } from "node:module";
import * as rhf from "react-hook-form";
import * as schemaform from "schemaform";
import * as ui from "schemaform/ui";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { control, person } from "../support/render-form";

const APP = `
  import { useFormContext, useFormState } from "react-hook-form";
  import { SchemaField, SchemaForm, SubmitButton, useSchemaForm } from "schemaform";
  import { FormControl, FormField, FormItem, FormLabel, FormMessage, Input } from "schemaform/ui";

  export function WithFormField() {
    return <FormField name="code" render={({ field }) => (
      <FormItem><FormLabel>Code</FormLabel><FormControl><Input {...field} /></FormControl><FormMessage /></FormItem>
    )} />;
  }

  export function WithFormState() {
    const { register } = useFormContext();
    const { errors } = useFormState();
    return <><input aria-label="Code" aria-describedby="why" {...register("code")} /><p id="why">{errors.code?.message}</p></>;
  }

  export function WithContextAlone() {
    const { register, formState } = useFormContext();
    return <><input aria-label="Code" aria-describedby="why" {...register("code")} /><p id="why">{formState.errors.code?.message}</p></>;
  }

  export function WithWidget() {
    return <SchemaField name="code" />;
  }

  function Widget({ value, field, ...control }) {
    return <input {...control} value={value ?? ""} />;
  }

  export function Plain({ schema, Field, onSubmit }) {
    return <SchemaForm schema={schema} widgets={{ text: Widget }} onSubmit={onSubmit}><Field /><SubmitButton /></SchemaForm>;
  }

  export function WithFormObject({ schema, Field, onSubmit }) {
    const form = useSchemaForm({ schema });
    return <SchemaForm form={form} widgets={{ text: Widget }} onSubmit={onSubmit}><Field /><SubmitButton /></SchemaForm>;
  }
`;

const compiled = await transformAsync(APP, {
  filename: "app.jsx",
  configFile: false,
  parserOpts: { plugins: ["jsx"] },
  plugins: ["babel-plugin-react-compiler"],
});
const { outputText } = ts.transpileModule(compiled.code, {
  compilerOptions: { jsx: ts.JsxEmit.ReactJSX, module: ts.ModuleKind.CommonJS },
});
const modules = { "react-hook-form": rhf, schemaform, "schemaform/ui": ui };
const app = {};
new Function("exports", "require", outputText)(app, (name) => modules[name] ?? createRequire(import.meta.url)(name));

const schema = z.object({ code: z.string().min(3) });

describe.each(["Plain", "WithFormObject"])("in the form %s, built with React Compiler", (owner) => {
  test.each(["WithFormField", "WithFormState", "WithContextAlone", "WithWidget"])(
    "the field %s shows its error and takes it away",
    async (name) => {
      const [Form, Field] = [app[owner], app[name]];
      for (const component of [Form, Field]) expect(String(component)).toContain("compiler_runtime");
      const { type, submit, onSubmit } = person();
      render(<Form schema={schema} Field={Field} onSubmit={onSubmit} />);
      await type("Code", "a");
      expect(await submit()).toBeUndefined();
      expect(control("Code")).toHaveAccessibleDescription("Code must be at least 3 characters");
      await type("Code", "abc");
      expect(screen.queryByText(/at least 3/)).toBeNull();
      expect(await submit()).toEqual({ code: "abc" });
    },
  );
});
