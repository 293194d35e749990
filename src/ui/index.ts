export { Alert, AlertDescription, AlertTitle, type AlertProps } from "./alert.js";
export { Button, type ButtonProps } from "./button.js";
export { Checkbox } from "./checkbox.js";
export {
  Field,
  FieldContent,
  FieldDescription,
  FieldError,
  FieldGroup,
  FieldLabel,
  FieldLegend,
  FieldSet,
  type FieldErrorProps,
  type FieldLegendProps,
  type FieldProps,
} from "./field.js";
export { Form, FormControl, FormDescription, FormField, FormItem, FormLabel, FormMessage } from "./form.js";
export { Input } from "./input.js";
export { Label } from "./label.js";
export { NativeSelect } from "./native-select.js";
export { Progress, type ProgressProps } from "./progress.js";
export { RadioGroup, RadioGroupItem, type RadioGroupProps } from "./radio-group.js";
export { Switch } from "./switch.js";
export { Textarea } from "./textarea.js";
export type { ToggleProps } from "./toggle-props.js";
