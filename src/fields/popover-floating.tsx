"use client";

import { Anchor, Content, Root } from "@radix-ui/react-popover";
import type { ReactNode } from "react";
import type { Kit } from "./kit.js";

export interface PopoverProps {
  /** The id of the button that opened it. */
  anchor: string;
  label: string;
  align: "start" | "end";
  onClose(): void;
  children: ReactNode;
}

/** Puts Radix's wrapper in the top layer, where no dialog or scrolling box around the form can clip it. */
function raise(content: HTMLElement | null): void {
  const wrapper = content?.parentElement;
  if (!wrapper?.showPopover || !wrapper.isConnected || wrapper.popover) return;
  wrapper.popover = "manual";
  Object.assign(wrapper.style, {
    right: "auto",
    bottom: "auto",
    margin: 0,
    padding: 0,
    border: 0,
    background: "none",
    overflow: "visible",
  });
  wrapper.showPopover();
}

export function Floating({
  anchor,
  label,
  align,
  onClose,
  className,
  kit: { store, language },
  children,
}: PopoverProps & { className: string; kit: Kit }): ReactNode {
  const button = store.host.byId(anchor)!;
  return (
    <Root open onOpenChange={onClose}>
      <Anchor virtualRef={{ current: button }} />
      <Content
        ref={raise}
        data-slot="popover"
        aria-label={label}
        dir={language.messages.dir}
        align={align}
        sideOffset={6}
        collisionPadding={8}
        className={className}
        // The button closes it by itself.
        onInteractOutside={(event) =>
          void (event.detail.originalEvent.composedPath().includes(button) && event.preventDefault())
        }
        onOpenAutoFocus={(event) =>
          void ((event.target as Element).contains(store.host.focused ?? null) && event.preventDefault())
        }
      >
        {children}
      </Content>
    </Root>
  );
}
