"use client";

import { cx } from "class-variance-authority";
import { createContext, useContext, useId, type ComponentProps, type ReactNode } from "react";
import { toggleInput, toggleMark, toggleTarget } from "./control-styles.js";
import { withRef } from "./react-version.js";

/** The props of `RadioGroup`. */
export interface RadioGroupProps extends Omit<ComponentProps<"div">, "defaultValue"> {
  /** The name that the value is posted under. */
  name?: string;
  /** The `value` of the chosen item. */
  value?: string;
  /** The item that is chosen at first, when there is no `value`. */
  defaultValue?: string;
  /** Called with the `value` of the item that the user selected. */
  onValueChange?(value: string): void;
  /** Disables every item. */
  disabled?: boolean;
}

const GroupContext = createContext<
  Pick<RadioGroupProps, "name" | "value" | "defaultValue" | "onValueChange" | "disabled">
>({});

/** A set of `RadioGroupItem`s, of which one is chosen. */
export const RadioGroup = /* @__PURE__ */ withRef(function RadioGroup({
  className,
  name,
  value,
  defaultValue,
  onValueChange,
  disabled,
  ...props
}: RadioGroupProps): ReactNode {
  const id = useId();
  return (
    <GroupContext.Provider value={{ name: name ?? id, value, defaultValue, onValueChange, disabled }}>
      <div role="radiogroup" data-slot="radio-group" className={cx("sf:grid sf:gap-1.5", className)} {...props} />
    </GroupContext.Provider>
  );
});

const MARK =
  `${toggleMark} sf:size-4 sf:justify-center sf:rounded-full sf:border-input sf:bg-control ` +
  "sf:*:invisible sf:peer-checked:border-primary sf:peer-checked:*:visible";

/** A native radio button, restyled. */
export const RadioGroupItem = /* @__PURE__ */ withRef(function RadioGroupItem({
  className,
  value,
  onChange,
  ...props
}: Omit<ComponentProps<"input">, "type" | "children"> & { value: string }): ReactNode {
  const group = useContext(GroupContext);
  return (
    <span data-slot="radio-group-item" className={cx(toggleTarget, className)}>
      <input
        type="radio"
        className={toggleInput}
        name={group.name}
        value={value}
        {...(group.value === undefined
          ? { defaultChecked: group.defaultValue === value }
          : { checked: group.value === value })}
        {...props}
        disabled={group.disabled === true || props.disabled}
        onChange={(event) => {
          onChange?.(event);
          group.onValueChange?.(value);
        }}
      />
      <span className={MARK}>
        <span className="sf:size-2 sf:rounded-full sf:bg-primary sf:forced-colors:bg-[CanvasText]" />
      </span>
    </span>
  );
});
