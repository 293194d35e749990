"use client";

import { useState, type ReactNode } from "react";
import { labelOf, type Field } from "../../feature-api/core.js";
import {
  Icon,
  Popover,
  SMALL_ICON_BUTTON,
  useHydrated,
  useKit,
  usePopoverReady,
  webFeature,
} from "../../feature-api/web.js";

function Info({ field }: { field: Field }): ReactNode {
  const { ui, store, language } = useKit();
  const [open, setOpen] = useState(false);
  const hydrated = useHydrated();
  usePopoverReady();
  const id = `${store.host.idOf(field)}-info`;
  const name = language.messages.moreAbout(labelOf(field, language));
  const { info } = field.node.meta;
  const content = <div>{typeof info === "string" ? language.translate(info) : info}</div>;
  return (
    <>
      <ui.Button
        {...SMALL_ICON_BUTTON}
        id={id}
        className="sf:-my-1! sf:size-6! sf:text-muted-foreground! sf:noscript:hidden!"
        aria-label={name}
        aria-haspopup="dialog"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Icon name="info" />
      </ui.Button>
      {open && (
        <Popover anchor={id} label={name} align="start" onClose={() => setOpen(false)}>
          {content}
        </Popover>
      )}
      {!hydrated && (
        <div className="sf:hidden sf:basis-full sf:text-sm sf:font-normal sf:text-muted-foreground sf:noscript:block">
          {content}
        </div>
      )}
    </>
  );
}

/** Enables `info`. */
export const info = /* @__PURE__ */ webFeature({ name: "info", views: { Info } });
