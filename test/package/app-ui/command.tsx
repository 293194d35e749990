export { Command, CommandEmpty, CommandInput, CommandItem, CommandList } from "cmdk";
