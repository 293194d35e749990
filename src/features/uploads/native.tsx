import type { ReactNode } from "react";
import { ActivityIndicator, View } from "react-native";
import { feature, fileNameOf, inputOf, isBlank } from "../../feature-api/core.js";
import { Action, Chip, type NativeBound } from "../../feature-api/native.js";
import { UploadQueue } from "./upload-queue.js";

/** The files that are uploaded, on their way or have failed, under the app's own picker. */
function UploadList({ binding }: NativeBound): ReactNode {
  const { field, kit, locked } = binding;
  const { pending, fileOf } = binding.uploads!;
  const { messages } = kit.language;
  const entries = field.node.kind === "list" ? field.children : isBlank(field) ? [] : [field];
  if (!entries.length && !pending.length) return null;
  return (
    <View role="list" style={{ gap: 6, alignItems: "flex-start" }}>
      {entries.map((entry) => {
        const name = fileNameOf(fileOf(entry) ?? inputOf(entry)) || binding.label;
        const remove = (): void =>
          entry === field ? binding.set(undefined) : binding.edit((edit) => edit.removeRow(entry));
        return (
          <Chip
            key={`answer ${entry.id}`}
            name={name}
            label={messages.remove(name)}
            onRemove={locked ? undefined : remove}
          />
        );
      })}
      {pending.map(({ id, file: { name }, fault, retry, remove }) => (
        <Chip
          key={id}
          name={name}
          label={(fault ? messages.remove : messages.cancel)(name)}
          onRemove={locked ? undefined : remove}
        >
          {!fault && <ActivityIndicator role="progressbar" aria-label={messages.uploading(name)} />}
          {fault === "failed" && (
            <Action variant="ghost" onPress={retry}>
              {messages.retry}
            </Action>
          )}
        </Chip>
      ))}
    </View>
  );
}

export const uploads = feature({ name: "uploads", State: UploadQueue, views: { Uploads: UploadList } });
