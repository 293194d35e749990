export const HELP = `Usage: schemaform <command> [options]

Commands:
  schema FILE      Print a Zod 4 module that exports \`schema\`. FILE is a sample in JSON or
                   YAML, a JSON Schema, an OpenAPI document or a schema.prisma.
  generate FILE    Print a form component. FILE is any of those, or a TypeScript module
                   that exports a schema.
  lint FILE...     List what would make a poor form, in every exported schema or model.

generate and lint RUN a TypeScript or JavaScript module that you pass, with its imports.
Nothing in any other file is run or fetched.

Options:
  --model NAME       The Prisma model, or the OpenAPI schema, to read
  --operation ID     The OpenAPI operation, by its operationId
  --export NAME      generate: the module's export to use
  --style STYLE      generate: layout (default), plain or shadcn
  --json             lint: print the findings as JSON
  -o, --output FILE  Write to FILE in place of standard output
  --force            Overwrite that file if it exists
  -h, --help         Show this help
  -v, --version      Show the version

Exit codes: 0 for success, 1 for lint findings, 2 for bad usage or input.
`;
