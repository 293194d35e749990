import type { ReactNode } from "react";
import { Text } from "react-native";
import { feature, type Field } from "../../feature-api/core.js";
import { useNativeKit, useStyles } from "../../feature-api/native.js";
import { checkChecklist, checklistOf } from "./rules.js";

/** It is part of the help text, so each rule is a line of that. */
function Checklist({ field }: { field: Field }): ReactNode {
  const { language } = useNativeKit();
  const { colors } = useStyles();
  const { helpText, helpContent } = field.node.meta;
  return checklistOf(field, language).map(({ words, isMet }, index) => (
    <Text key={index} style={isMet && { color: colors.foreground }}>
      {`${index || helpText || helpContent ? "\n" : ""}${isMet ? "✓" : "✕"} ${words}`}
    </Text>
  ));
}

export const checklists = feature({ name: "checklists", views: { Checklist }, check: checkChecklist });
