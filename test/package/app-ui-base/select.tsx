import { Select as Base } from "@base-ui/react/select";

export const { Root: Select, Trigger: SelectTrigger, Value: SelectValue } = Base;
export const SelectContent = ({ children }: Base.Popup.Props) => (
  <Base.Portal>
    <Base.Positioner>
      <Base.Popup>
        <Base.List>{children}</Base.List>
      </Base.Popup>
    </Base.Positioner>
  </Base.Portal>
);
export const SelectItem = ({ children, ...props }: Base.Item.Props) => (
  <Base.Item {...props}>
    <Base.ItemText>{children}</Base.ItemText>
  </Base.Item>
);
