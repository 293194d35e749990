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
        onEscapeKeyDown={() => button.focus()}
        onOpenAutoFocus={(event) =>
          void ((event.target as Element).contains(store.host.focused ?? null) && event.preventDefault())
        }
      >
        {children}
      </Content>
    </Root>
  );
}
