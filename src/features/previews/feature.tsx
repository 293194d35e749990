"use client";

import type { ReactNode } from "react";
import { fileLimitsOf, type Field } from "../../feature-api/core.js";
import { onDemand, webFeature } from "../../feature-api/web.js";

const usePreview = /* @__PURE__ */ onDemand(() => import("./file-preview.js"));

function Preview({ field, file, name }: { field: Field; file: unknown; name: string }): ReactNode {
  const FilePreview = usePreview()?.FilePreview;
  return FilePreview ? (
    <FilePreview file={file} name={name} accept={fileLimitsOf(field.node).accept} />
  ) : (
    <span>{name}</span>
  );
}

/** Enables `preview`. */
export const previews = /* @__PURE__ */ webFeature({ name: "previews", views: { Preview } });
