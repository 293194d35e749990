"use client";

import type { ReactNode } from "react";
import { useKit } from "../fields/kit.js";
import { useSignal } from "../state/signal.js";
import { useLayoutEffect } from "../ui/react-version.js";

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
  useSignal(host.signal);
  const { tasks } = host;
  useLayoutEffect(() => void (tasks.length && host.runTasks(tasks)));
  return (
    <div id={host.idOf("status")} role="status" style={UNSEEN}>
      {host.announcement}
    </div>
  );
}
