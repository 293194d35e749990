"use client";

import type { ReactNode } from "react";
import { ProvideDefaults } from "../headless/provide-defaults.js";
import type { LanguageOptions } from "../messages/language.js";
import type { DescribeOptions } from "../schema/describe.js";
import type { LookOptions, PartOptions } from "./props.js";

/** The props of `<SchemaFormProvider>`. */
export interface SchemaFormProviderProps
  extends PartOptions, LookOptions, LanguageOptions, Pick<DescribeOptions, "fieldDefaults"> {
  /** The part of the app that has forms. */
  children?: ReactNode;
}

/** Sets default props for every form inside it. A form's own props, and a nearer provider, override them. */
export function SchemaFormProvider(props: SchemaFormProviderProps): ReactNode {
  return <ProvideDefaults {...props} />;
}
