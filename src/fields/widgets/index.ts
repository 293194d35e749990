// `SchemaForm` has every widget that is listed here, and `schemaform/lite` exports them.
export { calendarWidget, dateRangeWidget } from "./calendar.js";
export { checkboxesWidget } from "./checkboxes.js";
export { colorWidget } from "./color.js";
export { comboboxWidget } from "./combobox.js";
export { dateWidget } from "./date.js";
export { fileWidget } from "./file.js";
export { otpWidget } from "./otp.js";
export { radioWidget } from "./radio.js";
export { sliderWidget } from "./slider.js";
export { switchWidget } from "./switch.js";
export { tagsWidget } from "./tags.js";
export { toggleWidget } from "./toggle.js";
