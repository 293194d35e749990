import type { ReactNode } from "react";
import { Text, View } from "react-native";
import { BaseBinding, feature, type Field } from "../../feature-api/core.js";
import { Action, useNativeKit, useStyles } from "../../feature-api/native.js";
import { conflictNotes, useConflict } from "./conflict-notes.js";

function Conflict({ field, owner }: { field: Field; owner: Field }): ReactNode {
  const binding = new BaseBinding(field, useNativeKit());
  const { text, take } = useConflict(binding, owner);
  const styles = useStyles();
  return (
    <View style={styles.notice}>
      <Text style={styles.text}>{text}</Text>
      {!binding.locked && <Action onPress={take}>{binding.kit.language.messages.useSaved}</Action>}
    </View>
  );
}

export const conflicts = feature({ name: "conflicts", State: conflictNotes(Conflict) });
