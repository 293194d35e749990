"use client";

import { useEffect, type ReactNode } from "react";
import { takeEscape } from "../dom/escape.js";
import { useKit } from "./kit.js";
import { onDemand } from "./on-demand.js";
import type { PopoverProps } from "./popover-floating.js";

const useFloating = /* @__PURE__ */ onDemand(() => import("./popover-floating.js"));

/** Fetches the popover's code ahead of its first use. */
export const usePopoverReady = (): void => void useFloating();

/** A panel by a button. It is no portal, so a modal dialog treats it as its own. Without its code it opens in the flow. */
export function Popover(props: PopoverProps): ReactNode {
  const kit = useKit();
  const Floating = useFloating()?.Floating;
  const { host } = kit.store;
  useEffect(() =>
    takeEscape(host.form, () => {
      host.byId(props.anchor)?.focus();
      props.onClose();
    }),
  );
  const panel =
    "sf:z-50 sf:box-border sf:max-w-[min(20rem,100vw-1rem)] sf:rounded-md sf:border sf:border-solid sf:border-border sf:bg-popover sf:p-3 " +
    "sf:text-start sf:text-sm sf:font-normal sf:wrap-anywhere sf:text-foreground sf:shadow-md sf:outline-none";
  return Floating ? (
    <Floating {...props} kit={kit} className={panel} />
  ) : (
    <div role="dialog" aria-label={props.label} data-slot="popover" className={`${panel} sf:basis-full`}>
      {props.children}
    </div>
  );
}
