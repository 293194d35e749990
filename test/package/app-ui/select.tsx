import { Content, Item, ItemText, Viewport } from "@radix-ui/react-select";
import type { ComponentProps } from "react";

export { Select, SelectTrigger, SelectValue } from "@radix-ui/react-select";
export const SelectContent = ({ children }: ComponentProps<typeof Content>) => (
  <Content position="popper" style={{ zIndex: 50 }}>
    <Viewport>{children}</Viewport>
  </Content>
);
export const SelectItem = ({ children, ...props }: ComponentProps<typeof Item>) => (
  <Item {...props}>
    <ItemText>{children}</ItemText>
  </Item>
);
