"use client";

import { feature } from "../../form/feature.js";
import { Progress } from "../../ui/progress.js";
import { uploadOf } from "../../values/tree/file-limits.js";
import { UploadQueue } from "./upload-queue.js";
import { UploadWidget } from "./upload-widget.js";

/** Sends picked files through their field's `upload`. It needs `fileWidget` too. */
export const uploads = /* @__PURE__ */ feature({
  name: "uploads",
  State: UploadQueue,
  widgetFor: (node) => (node.widget === "file" && uploadOf(node) ? UploadWidget : undefined),
  ui: { Progress },
});
