export { Checkbox } from "@radix-ui/react-checkbox";
