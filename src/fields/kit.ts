"use client";

import { createContext, useContext, type ComponentProps, type ComponentType, type ReactNode } from "react";
import type { WebForm } from "../dom/form-dom.js";
import type { Language } from "../messages/language.js";
import type { FieldNode } from "../schema/nodes.js";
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
import type { Partition } from "../values/tree/partition.js";
import type { Components, Widgets } from "./widget-props.js";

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

/** What every field of a form renders with. It changes seldom, since a change renders them all. */
export interface Kit {
  store: WebForm;
  language: Language;
  ui: Components;
  widgets: Widgets;
  views: Partial<Views>;
  /** Throws if the form cannot show a node, or one in it. */
  check(node: FieldNode): void;
  markers?: "optional" | "required" | "none";
  size?: "default" | "sm" | undefined;
  disabled: boolean;
  readOnly: boolean;
  /** Narrows the fields to those in all of these groups, such as a wizard's step. */
  only: readonly { partition: Partition; group: number }[];
}

export const onShow = (only: Kit["only"], field: SchemaField): boolean =>
  only.every(({ partition, group }) => partition.shows(field, group));

export const KitContext = createContext<Kit | undefined>(undefined);

export function useKit(user = "A field"): Kit {
  const kit = useContext(KitContext);
  if (!kit) throw new Error(`schemaform: ${user} must be inside a <SchemaForm>.`);
  return kit;
}
