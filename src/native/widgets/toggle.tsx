import type { ReactNode } from "react";
import { Pressable, Switch, View } from "react-native";
import { toggleOf } from "../../headless/toggles.js";
import { Frame, Label } from "../frame.js";
import type { NativeBound } from "../native-kit.js";
import { useStyles } from "../theme.js";
import { OptionRow } from "./option-row.js";

/** A switch, as phones have for yes or no. An author who names the `checkbox` widget gets a checkbox. */
export function SwitchWidget({ binding }: NativeBound): ReactNode {
  const { accent, target } = useStyles();
  const { isOn, set } = toggleOf(binding);
  const on = isOn();
  const label = <Label binding={binding} />;
  const change = (next: boolean): void => {
    set(next);
    binding.leave();
  };
  const line =
    binding.field.node.meta.widget === "checkbox" ? (
      <OptionRow
        binding={binding}
        kind="checkbox"
        option={{ label: binding.spokenLabel }}
        checked={on}
        onPress={() => set(!on)}
      >
        {label}
      </OptionRow>
    ) : (
      <View style={[target, { flexGrow: 1, flexShrink: 1 }]}>
        <Pressable
          accessible={false}
          tabIndex={-1}
          disabled={binding.locked}
          onPress={() => change(!on)}
          style={[target, { flex: 1 }]}
        >
          {label}
        </Pressable>
        <Switch
          {...binding.withInputProps({
            testID: binding.field.name,
            "aria-label": binding.spokenLabel,
            accessibilityHint: binding.spokenHint(),
            // The system's switch is lower than a touch target.
            hitSlop: 12,
            trackColor: accent ? { true: accent } : undefined,
            disabled: binding.locked,
            value: on,
            onValueChange: change,
          })}
        />
      </View>
    );
  return <Frame binding={binding} title={line} />;
}
