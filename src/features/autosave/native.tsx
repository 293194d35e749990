import type { ReactNode } from "react";
import { Text, View } from "react-native";
import { feature, useSignal } from "../../feature-api/core.js";
import { Retrying, useAnnounced, useNativeKit, useStyles, Waiting } from "../../feature-api/native.js";
import { Autosaver } from "./autosaver.js";

/** Saving, Saved or Retry. Its line is always there, so that the form does not jump. */
function Status(): ReactNode {
  const kit = useNativeKit();
  const { store, language } = kit;
  const autosaver = store.use(Autosaver);
  const { status } = autosaver;
  const { saving, saved, saveFailed } = language.messages;
  const { target, help } = useStyles();
  useSignal(autosaver.signal);
  useAnnounced(status === "saved" ? saved : undefined);
  return (
    <View style={target}>
      {status === "saving" && <Waiting>{saving}</Waiting>}
      {status === "saved" && <Text style={help}>{saved}</Text>}
      {status === "failed" && (
        <Retrying kit={kit} retry={() => autosaver.save()}>
          {saveFailed}
        </Retrying>
      )}
    </View>
  );
}

export const autosave = feature({
  name: "autosave",
  State: Autosaver,
  shows: ({ options }) => options.onAutosave !== undefined,
  Below: Status,
});
