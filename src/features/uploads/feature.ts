"use client";

import { feature, Progress } from "../../feature-api/web.js";
import { PendingFile } from "./pending-file.js";
import { UploadQueue } from "./upload-queue.js";

/** Enables `upload`. It also needs `fileWidget`. */
export const uploads = /* @__PURE__ */ feature({
  name: "uploads",
  State: UploadQueue,
  views: { PendingFile },
  ui: { Progress },
});
