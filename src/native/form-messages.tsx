import { useState, type ReactNode } from "react";
import { Pressable, Text, View } from "react-native";
import { useSummary } from "../headless/use-summary.js";
import { useRenderTasks } from "../headless/view-host.js";
import { useSignal } from "../state/signal.js";
import { useNativeKit } from "./native-kit.js";
import { Action, Notice, Retrying, useAnnounced, Waiting } from "./primitives.js";
import { useStyles } from "./theme.js";

/** The errors of the form as a whole, and those that have no field on screen. */
export function ErrorList(): ReactNode {
  const kit = useNativeKit();
  const { host, summary } = kit.store;
  const { messages } = kit.language;
  const { ofForm, entries, total, expand } = useSummary(kit);
  const { card, colors, label, text, target } = useStyles();
  if (!ofForm.length && !total) return null;
  return (
    <View style={[card, { gap: 4, borderColor: colors.destructive }]}>
      <Announcement key={summary.showings} text={[...ofForm, ...entries.map((entry) => entry.text)].join(" ")} />
      <Text ref={host.parts.summary} role="heading" style={[label, { color: colors.destructive }]}>
        {messages.summaryTitle}
      </Text>
      {ofForm.map((message) => (
        <Text key={message} role="alert" style={text}>
          {message}
        </Text>
      ))}
      {entries.map((entry) => (
        <Pressable key={entry.field.id} role="link" onPress={entry.reach} style={target}>
          <Text style={[text, { textDecorationLine: "underline" }]}>{entry.text}</Text>
        </Pressable>
      ))}
      {entries.length < total && <Action onPress={expand}>{messages.showAll(total)}</Action>}
    </View>
  );
}

/** Says the text that it is mounted with, and not each later change of it. */
function Announcement({ text }: { text: string }): null {
  useAnnounced(useState(text)[0]);
  return null;
}

/** Holds the fields back until an async `defaultValues` has answered. */
export function Loaded({ children }: { children: ReactNode }): ReactNode {
  const kit = useNativeKit();
  const { store, language } = kit;
  useSignal(store.signal);
  const { given } = store;
  if (given.status === "loading") return <Waiting>{language.messages.loading}</Waiting>;
  return given.status === "ready" ? (
    children
  ) : (
    <Retrying kit={kit} retry={() => given.load()}>
      {language.messages.loadFailed}
    </Retrying>
  );
}

/** What a successful submit said. Being last in the form, it also runs what has to wait for a render. */
export function Outcome(): ReactNode {
  const { store, language } = useNativeKit();
  useSignal(store.signal);
  useRenderTasks(store.host);
  const { success } = store.submitter;
  return success ? <Notice text={language.translate(success)} /> : null;
}
