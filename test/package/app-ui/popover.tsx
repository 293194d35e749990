export { Popover, PopoverContent, PopoverTrigger } from "@radix-ui/react-popover";
