import type { ReactNode } from "react";
import { Modal, Text, View } from "react-native";
import { feature, rowNameOf, useSignal } from "../../feature-api/core.js";
import { Action, useNativeKit, useStyles } from "../../feature-api/native.js";
import { RemovalPrompts } from "./removal-prompts.js";

function Prompt(): ReactNode {
  const { store, language } = useNativeKit();
  const { messages } = language;
  const { card, colors, heading, buttons } = useStyles();
  const state = store.use(RemovalPrompts);
  useSignal(state.signal);
  if (!state.asking) return null;
  const { row, answer } = state.asking;
  const question = messages.confirmRemove(rowNameOf(row, language));
  return (
    <Modal transparent aria-label={question} onRequestClose={() => answer(false)}>
      <View style={{ flex: 1, justifyContent: "center", padding: 24, backgroundColor: "#00000080" }}>
        <View style={[card, { gap: 16, padding: 20, backgroundColor: colors.background }]}>
          <Text role="heading" style={heading}>
            {question}
          </Text>
          <View style={[buttons, { justifyContent: "flex-end" }]}>
            <Action onPress={() => answer(false)}>{messages.keepRow}</Action>
            <Action variant="default" onPress={() => answer(true)}>
              {messages.removeRow}
            </Action>
          </View>
        </View>
      </View>
    </Modal>
  );
}

export const removalPrompts = feature({
  name: "removalPrompts",
  State: RemovalPrompts,
  shows: () => true,
  Below: Prompt,
});
