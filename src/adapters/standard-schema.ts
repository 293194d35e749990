import type { Plain } from "../values/objects.js";
import { normalize } from "./json-schema/normalize.js";
import { References } from "./json-schema/references.js";
import { StandIns } from "./json-schema/stand-ins.js";
import { adapt, andThen, expectKind, type AdaptedStandard, type Outcome, type StandardSchema } from "./stand-in.js";

interface Result {
  value?: unknown;
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

interface Standard {
  vendor: string;
  validate(value: unknown): Result | Promise<Result>;
  jsonSchema?: { input(options: { target: string; libraryOptions?: Plain }): Plain };
}

/** What keeps a library from throwing at a part that JSON Schema has no word for. */
const LIBRARY_OPTIONS: Record<string, Plain> = {
  arktype: {
    fallback: {
      date: () => ({ type: "string", format: "native-date" }),
      default: ({ base }: { base: unknown }) => base,
    },
  },
  zod: { unrepresentable: "any" },
};

function read({ issues, value }: Result): Outcome {
  return {
    value,
    issues: Array.from(issues ?? [], ({ message, path = [] }) => ({
      code: "custom",
      message,
      path: Array.from(path, (key) => (typeof key === "object" ? key.key : key)),
    })),
  };
}

/**
 * Adapts a schema that implements Standard JSON Schema, as ArkType's do. The original still validates the values and
 * produces the output.
 */
export function fromStandardSchema<Schema extends StandardSchema>(schema: Schema): AdaptedStandard<Schema> {
  const standard = schema?.["~standard"] as Standard | undefined;
  expectKind(standard?.validate, "fromStandardSchema", "ArkType's type({ … })");
  const { vendor, jsonSchema } = standard!;
  if (!jsonSchema) {
    const own = { valibot: "fromValibot", yup: "fromYup", zod: "fromZod3" }[vendor];
    throw new Error(
      `schemaform: this ${vendor} schema does not implement Standard JSON Schema. ${own ? `Use ${own}.` : "Convert it to JSON Schema, and use fromJsonSchema."}`,
    );
  }
  return adapt(schema, () => {
    const likeness = jsonSchema.input({ target: "draft-2020-12", libraryOptions: LIBRARY_OPTIONS[vendor] });
    // The original checks whatever the likeness has that we pass over.
    const rules = normalize(likeness, "#", {
      references: new References(likeness, {}),
      ignore: () => undefined,
    });
    return {
      standIn: new StandIns({ isLikeness: true }).of({ schemas: [rules] }),
      run: (value) => andThen(standard!.validate(value), read),
    };
  });
}
