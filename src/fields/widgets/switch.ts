"use client";

import { widget } from "../../headless/widget-table.js";
import { Switch } from "../../ui/switch.js";
import { CheckboxWidget } from "./checkbox.js";

/** The `switch` widget. */
export const switchWidget = /* @__PURE__ */ widget(["switch"], CheckboxWidget, { Switch });
