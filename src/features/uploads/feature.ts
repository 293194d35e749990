"use client";

import { Progress, webFeature } from "../../feature-api/web.js";
import { PendingFile } from "./pending-file.js";
import { UploadQueue } from "./upload-queue.js";

/** Enables `upload`. It also needs `fileWidget`. */
export const uploads = /* @__PURE__ */ webFeature({
  name: "uploads",
  State: UploadQueue,
  views: { PendingFile },
  ui: { Progress },
});
