import { memo, type ReactNode } from "react";
import { View } from "react-native";
import { duplicate, insert, isFull, move, remove } from "../headless/row-operations.js";
import { accessOf, rowPropsOf, type RenderRow, type RowAccess } from "../headless/row-props.js";
import { fixedCount } from "../schema/nodes.js";
import { useFieldSignal } from "../state/signal.js";
import { itemNameOf, rowNameOf } from "../validation/labels.js";
import type { Field } from "../values/tree/field.js";
import { Stack } from "./field-view.js";
import { useNativeKit, type NativeBound } from "./native-kit.js";
import { Action, IconAction } from "./primitives.js";
import { useStyles } from "./theme.js";

interface NativeRowProps {
  row: Field;
  first: boolean;
  last: boolean;
  access: RowAccess;
  renderRow: RenderRow | undefined;
}

function RowButtons({ row, first, last, access }: NativeRowProps): ReactNode {
  const { store, language } = useNativeKit();
  const { messages } = language;
  const { meta } = row.parent!.node;
  const name = rowNameOf(row, language);
  const disabled = access.startsWith("disabled");
  const moves = !row.keyField && meta.sortable !== false && !(first && last);
  return (
    <View style={{ flexDirection: "row", justifyContent: "flex-end" }}>
      {moves && (
        <>
          <IconAction
            sign="↑"
            label={messages.moveUp(name)}
            disabled={disabled || first}
            onPress={() => move(store, row, row.position - 1)}
          />
          <IconAction
            sign="↓"
            label={messages.moveDown(name)}
            disabled={disabled || last}
            onPress={() => move(store, row, row.position + 1)}
          />
        </>
      )}
      {!row.keyField && meta.duplicate && (
        <IconAction
          sign="+"
          label={messages.duplicateRow(name)}
          disabled={!access.startsWith("open")}
          onPress={() => duplicate(store, row)}
        />
      )}
      <IconAction sign="✕" label={messages.remove(name)} disabled={disabled} onPress={() => remove(store, row)} />
    </View>
  );
}

export const NativeRow = memo(function NativeRow(props: NativeRowProps): ReactNode {
  const { row, access, renderRow } = props;
  const kit = useNativeKit();
  const { card } = useStyles();
  useFieldSignal(row);
  if (row.leftOut) return null;
  const actions = access !== "none" && <RowButtons {...props} />;
  if (renderRow) return renderRow(rowPropsOf(row, kit, actions));
  return (
    <View testID={`row:${row.name}`} style={[card, actions && { gap: 0, paddingBottom: 0 }]}>
      <Stack fields={row.keyField ? [row.keyField, row] : [row]} />
      {actions}
    </View>
  );
});

/** The rows of a list, a record or a tuple, and the button that adds one. */
export function Rows({ binding, renderRow }: NativeBound & { renderRow: RenderRow | undefined }): ReactNode {
  const { field, kit, disabled, readOnly } = binding;
  const { store, language } = kit;
  const { buttons } = useStyles();
  const rows = field.children.slice(fixedCount(field.node));
  return (
    <View style={{ gap: 12 }}>
      {rows.map((row) => (
        <NativeRow
          key={row.id}
          row={row}
          first={row === rows[0]}
          last={row === rows.at(-1)}
          access={accessOf(binding)}
          renderRow={renderRow}
        />
      ))}
      {!readOnly && (
        <View style={buttons}>
          <Action disabled={disabled || isFull(field)} onPress={() => insert(store, field)}>
            {language.messages.add(itemNameOf(field, language))}
          </Action>
        </View>
      )}
    </View>
  );
}
