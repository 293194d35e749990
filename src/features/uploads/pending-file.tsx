import type { ReactNode } from "react";
import type { Field, Upload } from "../../feature-api/core.js";
import { Binding, fileLine, type Kit } from "../../feature-api/web.js";

/** A file on its way, with its progress, or one that did not get there. */
export function PendingFile({ field, kit, upload }: { field: Field; kit: Kit; upload: Upload }): ReactNode {
  const { ui, language, store } = kit;
  const { messages } = language;
  const { file, fault, progress } = upload;
  const retry = (): void => {
    store.host.focus(field);
    upload.retry();
  };
  return fileLine(new Binding(field, kit), {
    name: file.name,
    size: file.size,
    removeLabel: fault ? messages.remove(file.name) : messages.cancel(file.name),
    remove: upload.remove,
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
