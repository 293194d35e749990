import type { ReactNode } from "react";
import { View } from "react-native";
import { onShow, shownChildren } from "../headless/base-kit.js";
import type { RenderRow } from "../headless/row-props.js";
import { presenceOf, repeatsChooser } from "../headless/sections.js";
import { canBeAbsent, fixedCount, rowNodeOf } from "../schema/nodes.js";
import { Stack } from "./field-view.js";
import { Frame } from "./frame.js";
import type { NativeBound } from "./native-kit.js";
import { Action, AuthorContent } from "./primitives.js";
import { Rows } from "./rows.js";
import { useStyles } from "./theme.js";

type SectionProps = NativeBound & { renderRow?: RenderRow };

function contentOf({ binding, renderRow }: SectionProps): ReactNode {
  const { field, kit } = binding;
  const { node } = field;
  const Groups = node.kind === "object" && node.meta.groups && kit.views.Groups;
  if (Groups) return <Groups field={field} />;
  const hasRows = rowNodeOf(node) !== undefined;
  const fields = shownChildren(binding).filter((child) => !hasRows || child.position < fixedCount(node));
  return <Stack fields={fields}>{hasRows && <Rows binding={binding} renderRow={renderRow} />}</Stack>;
}

/** The content of a section, behind Add and Remove. */
function Optional({ binding, children }: NativeBound & { children: ReactNode }): ReactNode {
  const { label, disabled, readOnly, kit } = binding;
  const { add, remove } = kit.language.messages;
  const { shown, toggle } = presenceOf(binding);
  const { buttons } = useStyles();
  return (
    <>
      {shown && children}
      {!readOnly && (
        <View style={buttons}>
          <Action disabled={disabled} onPress={toggle}>
            {(shown ? remove : add)(label)}
          </Action>
        </View>
      )}
    </>
  );
}

/** An object, a union, a tuple or a list. */
export function Section(props: SectionProps): ReactNode {
  const { binding } = props;
  const { field, kit, hint } = binding;
  const { node } = field;
  // The chosen branch may have nothing for this step.
  if (node.kind === "union" && !onShow(kit.only, field)) return null;
  const isOptional = (node.kind === "object" || node.kind === "tuple") && canBeAbsent(node);
  const content = isOptional ? <Optional binding={binding}>{contentOf(props)}</Optional> : contentOf(props);
  // The root and a union's branch have no name of their own.
  if (!field.parent || !field.segment)
    return (
      <>
        {field.parent && <AuthorContent style="help">{hint}</AuthorContent>}
        {content}
      </>
    );
  const isUntitled = node.kind === "union" && repeatsChooser(binding);
  return (
    <Frame binding={binding} isSection title={isUntitled ? false : undefined}>
      {content}
    </Frame>
  );
}
