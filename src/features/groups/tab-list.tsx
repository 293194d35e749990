"use client";

import { List, Root, Trigger } from "@radix-ui/react-tabs";
import type { ComponentProps, ReactElement, ReactNode } from "react";

interface TabListProps extends Pick<ComponentProps<"div">, "className" | "aria-label"> {
  /** Buttons, each with its group's index as its key. */
  tabs: ReactElement[];
  open: number;
  onOpen(group: number): void;
  dir: "ltr" | "rtl";
}

/** Gives tabs their arrow keys. The panels are not Radix's, so that their fields are there before this is. */
export function TabList({ tabs, open, onOpen, dir, ...props }: TabListProps): ReactNode {
  return (
    <Root asChild value={String(open)} onValueChange={(value) => onOpen(Number(value))} dir={dir}>
      <List {...props}>
        {tabs.map((tab) => (
          <Trigger key={tab.key} value={tab.key!} asChild>
            {tab}
          </Trigger>
        ))}
      </List>
    </Root>
  );
}
