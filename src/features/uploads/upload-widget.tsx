import type { ReactNode } from "react";
import type { Binding, Bound } from "../../fields/binding.js";
import { fileLine } from "../../fields/widgets/file-entry.js";
import { FileWidget } from "../../fields/widgets/file.js";
import { UploadQueue, type Upload } from "./upload-queue.js";

/** A file on its way, with its progress, or one that did not get there. */
function unsentFile(binding: Binding, queue: UploadQueue, upload: Upload): ReactNode {
  const { ui, language, store } = binding.kit;
  const { messages } = language;
  const { file, fault, progress } = upload;
  const retry = (): void => {
    store.dom.byId(binding.id)?.focus();
    queue.send(upload);
  };
  return fileLine(binding, {
    key: `upload ${upload.id}`,
    name: file.name,
    size: file.size,
    removeLabel: fault ? messages.remove(file.name) : messages.cancel(file.name),
    remove: () => queue.remove(upload),
    more: !fault ? (
      <ui.Progress
        value={Math.round(progress * 100)}
        aria-label={messages.uploading(file.name)}
        className="sf:order-last sf:me-2 sf:mb-2 sf:basis-full"
      />
    ) : (
      fault === "failed" && (
        <ui.Button type="button" variant="outline" size="sm" onClick={retry}>
          {messages.retry}
        </ui.Button>
      )
    ),
  });
}

/** The file widget, whose files are uploaded before they become answers. */
export function UploadWidget({ binding }: Bound): ReactNode {
  const { field, kit } = binding;
  const queue = kit.store.use(UploadQueue);
  const unsent = queue.of(field).map((upload) => unsentFile(binding, queue, upload));
  return <FileWidget binding={binding} send={(file) => queue.add(field, file)} unsent={unsent} />;
}
