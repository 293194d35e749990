import type { ComponentType, ReactNode } from "react";
import { setFromWidget, widgetFieldOf } from "../../headless/custom-widgets.js";
import { useOptions } from "../../headless/use-options.js";
import { useElementRef } from "../../headless/view-host.js";
import type { WidgetProps } from "../../headless/widget-props.js";
import { typedInput } from "../../values/tree/input.js";
import { Frame } from "../frame.js";
import type { NativeBound } from "../native-kit.js";
import { OptionsNote } from "./choices.js";

/** The props of a custom widget in React Native. */
export interface NativeWidgetProps<Value = unknown> extends Omit<WidgetProps<Value>, "id" | `aria-${string}`> {
  /** The label, for a screen reader. */
  accessibilityLabel: string;
  /** The errors and the help text, for a screen reader. */
  accessibilityHint: string | undefined;
}

/** Widgets by name. A built-in name replaces that widget. */
export type NativeWidgets = Readonly<Record<string, { render(props: NativeWidgetProps): ReactNode }["render"]>>;

/** One of the app's widgets, with the field's label, help text and errors around it. */
export function AppWidget({ binding }: NativeBound): ReactNode {
  const { field, kit, uploads, disabled, readOnly, placeholder } = binding;
  const options = useOptions(binding);
  const Widget = kit.widgets[field.node.widget!] as unknown as ComponentType<NativeWidgetProps>;
  const { Uploads } = kit.views;
  const onChange = (value: unknown): void => {
    if (!uploads || value === undefined) return setFromWidget(binding, options, value);
    if (!binding.locked) for (const file of [value].flat()) uploads.add(file as File);
  };
  const props = binding.withInputProps({
    ...{ name: field.name, value: typedInput(field), onChange, onBlur: binding.leave, disabled, readOnly, placeholder },
    ref: useElementRef(kit.store.host, field),
    accessibilityLabel: binding.spokenLabel,
    accessibilityHint: binding.spokenHint(),
    field: widgetFieldOf(binding, options),
  });
  return (
    <Frame binding={binding}>
      <Widget {...props} />
      {uploads && Uploads && <Uploads binding={binding} />}
      <OptionsNote binding={binding} options={options} />
    </Frame>
  );
}
