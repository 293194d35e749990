"use client";

import { cx } from "class-variance-authority";
import type { ComponentProps, ReactNode } from "react";
import { textBox } from "./control-styles.js";
import { useFieldControl } from "./field-context.js";
import { Icon } from "./icon.js";
import { withRef } from "./react-version.js";

const STYLE =
  `${textBox} sf:h-9 sf:appearance-none sf:truncate sf:py-1 sf:pe-9 sf:aria-readonly:bg-muted ` +
  "sf:data-blank:text-muted-foreground sf:**:bg-popover sf:**:text-foreground";

/** The browser's own select. Its children are `<option>` and `<optgroup>` elements. */
export const NativeSelect = /* @__PURE__ */ withRef(function NativeSelect({
  className,
  ...props
}: ComponentProps<"select">): ReactNode {
  return (
    <div data-slot="native-select-wrapper" className="sf:relative sf:flex sf:min-w-0 sf:items-center">
      <select data-slot="native-select" className={cx(STYLE, className)} {...useFieldControl(props)} />
      <Icon name="chevron" className="sf:pointer-events-none sf:absolute sf:end-3 sf:text-muted-foreground" />
    </div>
  );
});
