import type { ReactNode } from "react";
import { Text, View } from "react-native";
import { useTags } from "../../headless/use-tags.js";
import { textOf } from "../../values/text/text.js";
import type { Field } from "../../values/tree/field.js";
import { Frame } from "../frame.js";
import type { NativeBound } from "../native-kit.js";
import { IconAction } from "../primitives.js";
import { useStyles } from "../theme.js";
import { TextBox } from "./text.js";

/** A tag or a file, with the button that removes it. */
export function Chip({
  name,
  label,
  onRemove,
  children,
}: {
  name: string;
  label: string;
  onRemove: (() => void) | undefined;
  children?: ReactNode;
}): ReactNode {
  const { notice, target, text } = useStyles();
  return (
    <View
      role="listitem"
      style={[
        notice,
        target,
        { gap: 4, padding: 0, paddingStart: 12, paddingEnd: onRemove ? 0 : 12, maxWidth: "100%" },
      ]}
    >
      <Text style={text}>{name}</Text>
      {children}
      {onRemove && <IconAction sign="✕" label={label} onPress={onRemove} />}
    </View>
  );
}

/** A list of short texts or numbers, typed one at a time. */
export function NativeTagsWidget({ binding }: NativeBound): ReactNode {
  const { field, kit } = binding;
  const { messages } = kit.language;
  const { buttons } = useStyles();
  const { text, add, take } = useTags(binding);
  const own = {
    value: text,
    placeholder: binding.placeholder,
    accessibilityHint: binding.spokenHint(messages.tagsHint),
    onChangeText: take,
    onBlur: () => add(),
    // With nothing typed, Return moves on.
    ...(text !== "" && { returnKeyType: "done" as const, onSubmitEditing: () => add() }),
  };
  const removal = (row: Field) => (): void => {
    kit.store.host.announce(messages.removed(textOf(row)));
    binding.edit((edit) => edit.removeRow(row));
  };
  return (
    <Frame binding={binding}>
      <TextBox binding={binding} own={own} />
      {field.children.length > 0 && (
        <View role="list" style={buttons}>
          {field.children.map((row) => (
            <Chip
              key={row.id}
              name={textOf(row)}
              label={messages.remove(textOf(row))}
              onRemove={binding.locked ? undefined : removal(row)}
            />
          ))}
        </View>
      )}
    </Frame>
  );
}
