import type { ReactNode } from "react";
import { Text } from "react-native";
import { feature, useFieldSignal, type Field } from "../../feature-api/core.js";
import { useNativeKit, useStyles } from "../../feature-api/native.js";
import { Warnings } from "./warnings.js";

function Warning({ field, shown }: { field: Field; shown: ReadonlyMap<Field, string> }): ReactNode {
  const { messages, translate } = useNativeKit().language;
  useFieldSignal(field);
  return (
    <Text style={useStyles().warning}>{messages.inSection(messages.warning, translate(shown.get(field) ?? ""))}</Text>
  );
}

class WarningNotes extends Warnings {
  noteOn(field: Field): ReactNode {
    return this.shown.has(field) && <Warning field={field} shown={this.shown} />;
  }
}

export const warnings = feature({ name: "warnings", State: WarningNotes });
