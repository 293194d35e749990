"use client";

import { Switch } from "../../ui/switch.js";
import { CheckboxWidget } from "./checkbox.js";
import { widget } from "./table.js";

/** The `switch` widget. */
export const switchWidget = /* @__PURE__ */ widget(["switch"], CheckboxWidget, { Switch });
