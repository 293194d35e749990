/** For a form from `createSchemaForm` that is asked for a part which it was not given. */
export function leftOut(user: string, name: string, list: "features" | "widgets" = "features"): never {
  throw new Error(
    `schemaform: ${user} needs \`${name}\`. Import { ${name} } from "schemaform/lite", and add it to the \`${list}\` of createSchemaForm.`,
  );
}
