import { useState, type ReactNode } from "react";
import { Pressable, Text, View } from "react-native";
import { Addon, markText } from "../headless/base-binding.js";
import type { NativeBound } from "./native-kit.js";
import { AuthorContent, Waiting } from "./primitives.js";
import { useStyles } from "./theme.js";

export function Label({ binding, heading = false }: NativeBound & { heading?: boolean }): ReactNode {
  const { field, kit, marker, label, place } = binding;
  const styles = useStyles();
  const { labelContent, hideLabel } = field.node.meta;
  if (hideLabel || field.node.meta.label === "") return null;
  // The Add button of a section already shows that it can be left out.
  const mark = heading ? "" : markText(marker, kit);
  return (
    <Text
      ref={place.label}
      role={heading ? "heading" : undefined}
      style={heading && field.node.path.length < 2 ? styles.heading : styles.label}
    >
      {labelContent ?? label}
      {mark !== "" && (
        <Text style={marker === "required" ? styles.error : [styles.help, { fontWeight: "400" }]}>{` ${mark}`}</Text>
      )}
    </Text>
  );
}

/** A title, with the field's `info` behind a button beside it. */
function WithInfo({ binding: { field, kit, label }, children }: NativeBound & { children: ReactNode }): ReactNode {
  const styles = useStyles();
  const [open, setOpen] = useState(false);
  const { info } = field.node.meta;
  const { messages, translate } = kit.language;
  return (
    <>
      <View style={styles.line}>
        {children}
        <Pressable
          role="button"
          aria-label={messages.moreAbout(label)}
          aria-expanded={open}
          onPress={() => setOpen(!open)}
          style={styles.target}
        >
          <View style={[styles.mark, { borderRadius: 999 }]}>
            <Text style={styles.help}>?</Text>
          </View>
        </Pressable>
      </View>
      {open && (
        <View style={styles.notice}>
          <AuthorContent style="text">{typeof info === "string" ? translate(info) : info}</AuthorContent>
        </View>
      )}
    </>
  );
}

interface FrameProps extends NativeBound {
  /** In place of the label. */
  title?: ReactNode;
  /** Its children are fields, so its help text and errors go above them. */
  isSection?: boolean;
  children?: ReactNode;
}

/** A field's label, help text and errors, around its control. */
export function Frame({ binding, isSection = false, title, children }: FrameProps): ReactNode {
  const { field, kit, hint, errors, checking, note, place } = binding;
  const styles = useStyles();
  const { info, addon } = field.node.meta;
  const head = title ?? <Label binding={binding} heading={isSection} />;
  const status = (
    <>
      {Boolean(hint) && <Text style={styles.help}>{hint}</Text>}
      {checking && <Waiting>{kit.language.messages.checking}</Waiting>}
      {errors.map((message) => (
        <Text key={message} role="alert" style={styles.error}>
          {message}
        </Text>
      ))}
      {note}
    </>
  );
  return (
    <View ref={place.frame} testID={`field:${field.name}`} style={[styles.field, isSection && { gap: 10 }]}>
      {info ? <WithInfo binding={binding}>{head}</WithInfo> : head}
      {isSection && status}
      {children}
      {Boolean(addon) && !binding.disabled && !kit.readOnly && (
        <View style={styles.buttons}>
          <AuthorContent style="text">
            {typeof addon === "function" ? <Addon binding={binding} /> : addon}
          </AuthorContent>
        </View>
      )}
      {!isSection && status}
    </View>
  );
}
