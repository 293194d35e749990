import { Popover as Base } from "@base-ui/react/popover";

export const { Root: Popover, Trigger: PopoverTrigger } = Base;
export const PopoverContent = ({ align, ...props }: Base.Popup.Props & Pick<Base.Positioner.Props, "align">) => (
  <Base.Portal>
    <Base.Positioner align={align}>
      <Base.Popup {...props} />
    </Base.Positioner>
  </Base.Portal>
);
