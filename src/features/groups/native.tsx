import type { ReactNode } from "react";
import { Text, View } from "react-native";
import { feature, groupsOf, type Field } from "../../feature-api/core.js";
import { Stack, useNativeKit, useStyles } from "../../feature-api/native.js";
import { useGroups } from "./use-groups.js";

/** Every group is a titled section, whatever `groupAs` says. */
function Groups({ field }: { field: Field }): ReactNode {
  const { stack, heading, help } = useStyles();
  const { shown, rest } = useGroups(field, useNativeKit(), (fields) => <Stack fields={fields} />);
  return (
    <View style={stack}>
      {shown.map(({ index, title, description, fields }) => (
        <View key={index} style={{ gap: 10 }}>
          <Text role="heading" style={heading}>
            {title}
          </Text>
          {Boolean(description) && <Text style={help}>{description}</Text>}
          {fields}
        </View>
      ))}
      {rest}
    </View>
  );
}

export const groups = feature({
  name: "groups",
  views: { Groups },
  check: (node, root) => void (node.meta.groups && groupsOf(node, root)),
});
