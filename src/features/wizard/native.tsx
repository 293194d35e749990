import type { ReactNode } from "react";
import { Text, View } from "react-native";
import { feature, KitContext, useAnswer, type Field } from "../../feature-api/core.js";
import { Action, SchemaFields, SubmitButton, useNativeKit, useStyles } from "../../feature-api/native.js";
import { Navigation } from "./navigation.js";
import { useReview, useStepKit } from "./step-fields.js";
import { useWizard } from "./use-wizard.js";

function Answer({ field }: { field: Field }): ReactNode {
  const kit = useNativeKit();
  const { summary, host } = kit.store;
  const { messages } = kit.language;
  const { binding, label, answer } = useAnswer(field, kit);
  const { line, colors, help, text } = useStyles();
  return (
    <View style={[line, { paddingVertical: 8, borderTopWidth: 1, borderColor: colors.border }]}>
      <View accessible style={{ flex: 1, gap: 2 }}>
        <Text style={help}>{label}</Text>
        <Text style={[text, !answer && { color: colors.mutedForeground }]}>{answer || messages.notAnswered}</Text>
      </View>
      {!binding.locked && (
        <Action
          variant="ghost"
          aria-label={messages.changeAnswer(label)}
          onPress={() => summary.reach(field, () => host.focus(field, true))}
        >
          {messages.change}
        </Action>
      )}
    </View>
  );
}

/** Every answer in words, under its step, each with a way back to its field. */
function Review(): ReactNode {
  const { label } = useStyles();
  return useReview(useNativeKit()).map(
    ({ index, title, answers }) =>
      answers.length > 0 && (
        <View key={index} testID="review">
          <Text role="heading" style={[label, { marginBottom: 8 }]}>
            {title}
          </Text>
          {answers.map((field) => (
            <Answer key={field.id} field={field} />
          ))}
        </View>
      ),
  );
}

/** The open step, with the progress above it. `children` is the app's own layout, in which fields keep to their step. */
function Steps({ buttons, children }: { buttons: ReactNode; children: ReactNode }): ReactNode {
  const kit = useNativeKit();
  const { store, language, disabled, readOnly } = kit;
  const { messages } = language;
  const styles = useStyles();
  const { steps, step, isFirst, isLast, back } = useWizard();
  const position = steps.findIndex(({ index }) => index === step);
  const { title, description } = steps[position] ?? {};
  const progress = messages.stepOf(position + 1, steps.length);
  return (
    <KitContext.Provider value={useStepKit(kit, step)}>
      <View style={styles.field}>
        <View
          accessible
          role="progressbar"
          aria-label={messages.progress}
          aria-valuemin={0}
          aria-valuemax={steps.length}
          aria-valuenow={position + 1}
          aria-valuetext={progress}
          style={[styles.line, { gap: 4 }]}
        >
          {steps.map(({ index }, at) => (
            <View
              key={index}
              style={{
                flex: 1,
                height: 4,
                borderRadius: 2,
                backgroundColor: styles.colors[at > position ? "border" : "primary"],
              }}
            />
          ))}
        </View>
        <Text aria-hidden style={styles.help}>
          {progress}
        </Text>
        <Text ref={store.host.parts.step} testID="step" role="heading" style={styles.heading}>
          {title}
        </Text>
        {Boolean(description) && <Text style={styles.help}>{description}</Text>}
      </View>
      {step === store.use(Navigation).steps.length && <Review />}
      {children || (
        <>
          <SchemaFields />
          <View style={styles.buttons}>
            {!isFirst && (
              <Action disabled={disabled} onPress={back}>
                {messages.back}
              </Action>
            )}
            {buttons}
            {!(readOnly && isLast) && <SubmitButton style={{ flexGrow: 1 }} />}
          </View>
        </>
      )}
    </KitContext.Provider>
  );
}

export const wizard = feature({
  name: "wizard",
  State: Navigation,
  shows: (form) => form.use(Navigation).active,
  Layout: Steps,
});
