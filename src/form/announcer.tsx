"use client";

import type { ReactNode } from "react";
import { useKit } from "../fields/kit.js";
import { useRenderTasks } from "../headless/view-host.js";

/** Inline, so that it is out of sight with no stylesheet too. */
const UNSEEN = {
  position: "absolute",
  width: 1,
  height: 1,
  overflow: "hidden",
  clipPath: "inset(50%)",
  whiteSpace: "nowrap",
} as const;

/** The form's polite live region. Being rendered with every change, it also runs what has to wait for the DOM. */
export function Announcer(): ReactNode {
  const { host } = useKit().store;
  useRenderTasks(host);
  return (
    <div id={host.idOf("status")} role="status" style={UNSEEN}>
      {host.announcement}
    </div>
  );
}
