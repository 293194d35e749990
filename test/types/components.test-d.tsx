import type * as Checkbox from "@radix-ui/react-checkbox";
import type * as RadioGroup from "@radix-ui/react-radio-group";
import type * as Switch from "@radix-ui/react-switch";
import type { ComponentProps, FC } from "react";
import type { Components } from "schemaform";
import { expectTypeOf, test } from "vitest";

test("the Radix components that shadcn apps have fit `components`", () => {
  expectTypeOf<FC<ComponentProps<typeof Checkbox.Root>>>().toExtend<Components["Checkbox"]>();
  expectTypeOf<FC<ComponentProps<typeof Switch.Root>>>().toExtend<Components["Switch"]>();
  expectTypeOf<FC<ComponentProps<typeof RadioGroup.Root>>>().toExtend<Components["RadioGroup"]>();
  expectTypeOf<FC<ComponentProps<typeof RadioGroup.Item>>>().toExtend<Components["RadioGroupItem"]>();
});

test("so does a Button with shadcn's first four sizes", () => {
  type Props = ComponentProps<"button"> & { size?: "default" | "sm" | "lg" | "icon" | null; asChild?: boolean };
  expectTypeOf<FC<Props>>().toExtend<Components["Button"]>();
});
