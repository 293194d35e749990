import { Elements, isKeyed } from "./elements.js";
import { Code, element, render, wrapped } from "./layout.js";
import { fieldSources } from "./field-sources.js";
import { PLAIN, SHADCN } from "./style-sources.js";
import { importLine, signature, type Printed, type Printing } from "./printing.js";

/** What each module exports, of what a printed form may use. */
const EXPORTS: Record<string, string[]> = {
  react: ["Fragment", "useId", "useState", "type ComponentProps", "type ReactNode"],
  "react-hook-form": [
    "FormProvider",
    "useController",
    "useForm",
    "useFormContext",
    "useFormState",
    "type DeepPartial",
    "type FieldValues",
  ],
  "@hookform/resolvers/zod": ["zodResolver"],
};

const SHADCN_EXPORTS: Record<string, string[]> = {
  "@/components/ui/button": ["Button"],
  "@/components/ui/checkbox": ["Checkbox"],
  "@/components/ui/field": [
    "Field",
    "FieldContent",
    "FieldDescription",
    "FieldError",
    "FieldLabel",
    "FieldLegend",
    "FieldSet",
  ],
  "@/components/ui/input": ["Input"],
  "@/components/ui/native-select": ["NativeSelect"],
  "@/components/ui/textarea": ["Textarea"],
};

type Style = "plain" | "shadcn";

/** The sources of these components and constants, and of what they use. */
function helpersFor(names: Iterable<string>, style: Style): string[] {
  const sources =
    style === "plain"
      ? { ...fieldSources("input", "textarea", "select"), ...PLAIN }
      : { ...fieldSources("Input", "Textarea", "NativeSelect"), ...SHADCN };
  const needed = new Set(["EMPTY", "FormErrors", ...names]);
  for (const name of needed) for (const each of sources[name]![0]) needed.add(each);
  return Object.entries(sources).flatMap(([name, [, source]]) => (needed.has(name) ? source : []));
}

/** A form on react-hook-form and `zodResolver`, with the few field components that it needs. */
export function printByHand({ root, name, note }: Printing, style: Style): Printed {
  const elements = new Elements(note);
  // react-hook-form holds an object, so any other root goes under a key.
  const isWrapped = !isKeyed(root);
  const fields = elements.of(root, { keys: isWrapped ? ["value"] : [], above: [] });
  const isShadcn = style === "shadcn";
  const submit = isShadcn
    ? element("Button", { type: "submit", className: "self-start", disabled: new Code("isSubmitting") }, ["Submit"])
    : element("button", { type: "submit", disabled: new Code("isSubmitting") }, ["Submit"]);
  const props = {
    noValidate: true,
    className: isShadcn ? "flex flex-col gap-6" : undefined,
    onSubmit: new Code("submit"),
  };
  const jsx = element("FormProvider {...form}", {}, [
    element("form", props, [...fields, element("FormErrors"), submit]),
  ]);
  const component = `${signature(name)}
  const form = useForm<FieldValues, unknown, ${isWrapped ? "Whole" : "Output"}>({
    resolver,
    defaultValues${isWrapped ? ": { value: defaultValues }" : ""},
    mode: "onTouched",
  });
  const { isSubmitting } = form.formState;
  const submit = form.handleSubmit((data) => onSubmit(${isWrapped ? "data.value" : "data"}));

${render(["return ", wrapped([jsx]), ";"], 2)}
}`;
  const types = `type Output = z.output<typeof schema>;

interface Props {
  onSubmit: (data: Output) => unknown;
  defaultValues?: DeepPartial<z.input<typeof schema>>;
}`;
  const steps = [
    "any()",
    "transform(withoutEmpty)",
    ...(elements.needs.has("JSON_TEXT") ? ["superRefine((values, context) => checkJson(values, context))"] : []),
  ];
  const chain = [...steps, `pipe(${isWrapped ? "whole" : "schema"})`].map((step) =>
    steps.length > 2 ? `\n  .${step}` : `.${step}`,
  );
  const whole = isWrapped ? "const whole = z.object({ value: schema });\ntype Whole = z.output<typeof whole>;\n" : "";
  const resolver = `${whole}const formSchema = z${chain.join("")};

const resolver = zodResolver<FieldValues, unknown, ${isWrapped ? "Whole" : "Output"}>(formSchema, {
  error: ({ input }) =>
    input === undefined || input === "" ? "This is required" : undefined,
});`;
  const helpers = helpersFor(elements.needs, style);
  // Only our own text is searched, since a label could hold any name.
  const ours = [types, resolver, ...helpers, "FormProvider useForm", isShadcn ? "Button" : ""]
    .join()
    .replace(/\/\*.*?\*\/|\/\/.*/g, "");
  const imports = Object.entries({ ...EXPORTS, ...(isShadcn && SHADCN_EXPORTS) }).flatMap(([from, names]) => {
    const used = names.filter((each) => new RegExp(`(?<![\\w.])${each.split(" ").at(-1)}\\b`).test(ours));
    return used.length ? importLine(used, from) : [];
  });
  return {
    imports: [...imports, 'import * as z from "zod";'],
    body: [types, component, resolver, ...helpers],
  };
}
