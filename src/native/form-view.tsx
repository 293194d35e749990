import { useImperativeHandle, useRef, type ReactNode } from "react";
import { ScrollView, View, type ViewProps } from "react-native";
import { splitProps, submits, useFormFrame } from "../headless/form-frame.js";
import { useFormKit, type FormParts } from "../headless/use-form-kit.js";
import { useFormStore } from "../headless/use-form-store.js";
import type { Widgets } from "../headless/widget-props.js";
import { useLayoutEffect } from "../ui/react-version.js";
import { SubmitButton, submitOrNext } from "./buttons.js";
import { checkDevice, checkNativeProps } from "./check-native.js";
import { ErrorList, Loaded, Outcome } from "./form-messages.js";
import { NativeHost } from "./native-host.js";
import type { NativeSchemaFormProps } from "./props.js";
import { SchemaFields } from "./schema-field.js";
import { StylesContext, useThemeStyles } from "./theme.js";

/** The form, with the views of its features in their places. */
export function FormView({ parts, props }: { parts: FormParts; props: NativeSchemaFormProps }): ReactNode {
  checkNativeProps(props);
  const { form, widgets, theme, markers, children, submitLabel, buttons, scrollRef, style, ref, ...rest } = props;
  const { disabled = false, readOnly = false, errorSummary = "never" } = props;
  const [options, viewProps] = splitProps<ViewProps>({ ...rest, errorSummary }, disabled, readOnly);
  const store = useFormStore(NativeHost, form, { ...options, awaitsResult: "result" in props }, parts.states);
  const kit = useFormKit(store, parts, { widgets: widgets as Widgets | undefined, markers }, disabled, readOnly);
  const { views, Layout, wrap } = useFormFrame(store, parts, kit, form, submitLabel);
  checkDevice(store);
  const styles = useThemeStyles(theme);
  const own = useRef<ScrollView>(null);
  useLayoutEffect(() => store.host.attach(scrollRef ?? own), [store, scrollRef]);
  useImperativeHandle(ref, () => ({ submit: () => submitOrNext(store), reset: () => store.reset() }), [store]);

  const automatic = (
    <>
      <SchemaFields />
      {!readOnly && submits(store.options) && <SubmitButton />}
      {buttons}
    </>
  );
  const content = (
    <View {...viewProps} style={[styles.form, !scrollRef && { padding: 16 }, style]}>
      <ErrorList />
      <Loaded>
        {views("Above")}
        {Layout ? <Layout buttons={buttons}>{children}</Layout> : (children ?? automatic)}
      </Loaded>
      {views("Below")}
      <Outcome />
    </View>
  );
  return wrap(
    <StylesContext.Provider value={styles}>
      {scrollRef ? (
        content
      ) : (
        <ScrollView
          ref={own}
          automaticallyAdjustKeyboardInsets
          keyboardShouldPersistTaps="handled"
          style={{ backgroundColor: styles.colors.background }}
        >
          {content}
        </ScrollView>
      )}
    </StylesContext.Provider>,
  );
}
