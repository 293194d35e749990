"use client";

import type { ComponentProps, ComponentType, ReactNode } from "react";
import type { WebForm } from "../dom/form-dom.js";
import { useBaseKit, type BaseKit } from "../headless/base-kit.js";
import type { Upload } from "../state/feature-hooks.js";
import { Alert, AlertDescription, AlertTitle } from "../ui/alert.js";
import { Button } from "../ui/button.js";
import { Checkbox } from "../ui/checkbox.js";
import {
  Field,
  FieldContent,
  FieldDescription,
  FieldError,
  FieldGroup,
  FieldLabel,
  FieldLegend,
  FieldSet,
} from "../ui/field.js";
import { Input } from "../ui/input.js";
import { NativeSelect } from "../ui/native-select.js";
import { Textarea } from "../ui/textarea.js";
import type { Field as SchemaField } from "../values/tree/field.js";
import type { Components } from "./widget-props.js";

/** The widgets and features that need any other bring it along. */
export const CORE_PRIMITIVES: Partial<Components> = {
  Alert,
  AlertDescription,
  AlertTitle,
  Button,
  Checkbox,
  Field,
  FieldContent,
  FieldDescription,
  FieldError,
  FieldGroup,
  FieldLabel,
  FieldLegend,
  FieldSet,
  Input,
  NativeSelect,
  Textarea,
};

/** What features draw for a field whose metadata asks for it. */
export interface Views {
  Info: ComponentType<{ field: SchemaField }>;
  Groups: ComponentType<{ field: SchemaField }>;
  Table: ComponentType<{ field: SchemaField }>;
  Total: ComponentType<{ table: SchemaField; children: ReactNode }>;
  PendingFile: ComponentType<{ field: SchemaField; kit: Kit; upload: Upload }>;
  Masked: ComponentType<{ field: SchemaField; props: ComponentProps<"input"> }>;
  Checklist: ComponentType<{ field: SchemaField }>;
  Preview: ComponentType<{ field: SchemaField; file: unknown; name: string }>;
  Collapsible: ComponentType<{ field: SchemaField; children: ReactNode }>;
  DragHandle: ComponentType<{ field: SchemaField }>;
}

/** What every field of a form renders with on the web. */
export interface Kit extends BaseKit {
  store: WebForm;
  ui: Components;
  views: Partial<Views>;
}

export const useKit = useBaseKit as (user?: string) => Kit;
