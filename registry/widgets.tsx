"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { WidgetProps, Widgets } from "schemaform";
import { buttonVariants } from "@/components/ui/button";
import { Calendar } from "@/components/ui/calendar";
import { Command, CommandEmpty, CommandInput, CommandItem, CommandList } from "@/components/ui/command";
import { InputOTP, InputOTPGroup, InputOTPSlot } from "@/components/ui/input-otp";
import { Popover, PopoverContent, PopoverTrigger } from "@/components/ui/popover";
import { Select, SelectContent, SelectItem, SelectTrigger, SelectValue } from "@/components/ui/select";

/** What a widget is given, less what a button has no use for. */
const buttonProps = ({ id, ref, disabled, onBlur, ...props }: WidgetProps) => ({
  ...{ id, ref, disabled, onBlur },
  "aria-describedby": props["aria-describedby"],
  "aria-invalid": props["aria-invalid"],
});

/** A select's values are text, so an option's is its type and value. Its index would change as options come and go. */
const keyOf = (value: unknown) => `${typeof value}:${String(value)}`;
const EMPTY = "empty";

function SelectWidget(props: WidgetProps) {
  const { value, onChange, field, readOnly } = props;
  const picked = field.options.find((option) => option.value === value);
  const placeholder = props.placeholder ?? field.messages?.choose;
  const required = Boolean(props["aria-required"]);
  return (
    <Select
      // Always one of the items: where it is not, Base UI picks another.
      value={picked ? keyOf(picked.value) : EMPTY}
      // Radix reports "" when its options are replaced, which is nobody's choice.
      onValueChange={(key) => key && onChange(field.options.find((option) => keyOf(option.value) === key)?.value)}
      disabled={props.disabled}
      open={readOnly ? false : undefined}
    >
      <SelectTrigger {...buttonProps(props)} aria-required={props["aria-required"]} className="w-full">
        {/* Base UI would show the value, and not its label. */}
        <SelectValue>
          {picked ? picked.label : <span className="text-muted-foreground">{placeholder}</span>}
        </SelectValue>
      </SelectTrigger>
      <SelectContent>
        {!(required && picked) && (
          <SelectItem value={EMPTY} disabled={required}>
            {required ? placeholder : field.messages?.noAnswer}
          </SelectItem>
        )}
        {field.options.map((option) => (
          <SelectItem key={keyOf(option.value)} value={keyOf(option.value)} disabled={option.disabled}>
            {option.label}
          </SelectItem>
        ))}
      </SelectContent>
    </Select>
  );
}

interface PickerProps {
  widget: WidgetProps;
  answer: string | undefined;
  children(close: () => void): ReactNode;
}

/** A button that says the answer, and opens the way to change it. */
function Picker({ widget, answer, children }: PickerProps) {
  const [open, setOpen] = useState(false);
  return (
    <Popover open={open && !widget.readOnly} onOpenChange={setOpen}>
      {/* Styled as a button, since Radix and Base UI each have their own way to render one in its place. */}
      <PopoverTrigger
        {...buttonProps(widget)}
        onBlur={open ? undefined : widget.onBlur}
        type="button"
        role="combobox"
        aria-required={widget["aria-required"]}
        className={`${buttonVariants({ variant: "outline" })} w-full justify-start! font-normal!`}
      >
        <span className={`truncate ${answer ? "" : "text-muted-foreground"}`}>
          {answer || (widget.placeholder ?? widget.field.messages?.choose)}
        </span>
      </PopoverTrigger>
      <PopoverContent align="start" aria-labelledby={widget["aria-labelledby"]} className="w-auto p-0">
        {children(() => setOpen(false))}
      </PopoverContent>
    </Popover>
  );
}

function ComboboxWidget(props: WidgetProps) {
  const { value, onChange, field } = props;
  const [query, setQuery] = useState("");
  const many = field.node.kind === "list";
  const picked: unknown[] = many ? [...((value ?? []) as unknown[])] : [value];
  useEffect(() => field.search?.(query));
  const toggle = (option: unknown) => {
    if (many) onChange(picked.includes(option) ? picked.filter((other) => other !== option) : [...picked, option]);
    else onChange(option === value && !props["aria-required"] ? undefined : option);
  };
  const answer = field.options.flatMap((option) => (picked.includes(option.value) ? (option.label ?? "") : []));
  return (
    <Picker widget={props} answer={answer.join(", ")}>
      {(close) => (
        <Command
          label={field.label}
          filter={(_, text, [label = ""] = []) =>
            Number(field.searches || label.toLowerCase().includes(text.toLowerCase()))
          }
        >
          <CommandInput value={query} onValueChange={setQuery} />
          <CommandList>
            <CommandEmpty>{field.messages?.noOptions}</CommandEmpty>
            {field.options.map((option) => (
              <CommandItem
                key={keyOf(option.value)}
                value={keyOf(option.value)}
                keywords={[option.label ?? ""]}
                disabled={option.disabled}
                aria-checked={picked.includes(option.value)}
                onSelect={() => {
                  toggle(option.value);
                  if (!many) close();
                }}
              >
                <span>{option.label}</span>
                <span aria-hidden className="ms-auto">
                  {picked.includes(option.value) ? "✓" : ""}
                </span>
              </CommandItem>
            ))}
          </CommandList>
        </Command>
      )}
    </Picker>
  );
}

/** The form turns an ISO day into whatever the schema takes. */
function CalendarWidget(props: WidgetProps) {
  const { text = "", setText, messages } = props.field;
  const day = /^\d{4}-\d\d-\d\d$/.test(text) ? new Date(`${text}T12:00`) : undefined;
  const toIso = (date: Date) => new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  return (
    <Picker widget={props} answer={day?.toLocaleDateString(messages?.locale, { dateStyle: "long" }) ?? text}>
      {(close) => (
        <Calendar
          mode="single"
          // eslint-disable-next-line jsx-a11y/no-autofocus -- it has just been opened
          autoFocus
          selected={day}
          defaultMonth={day}
          onSelect={(date: Date | undefined) => {
            setText?.(date ? toIso(date) : "");
            close();
          }}
        />
      )}
    </Picker>
  );
}

function OtpWidget({ field, ...control }: WidgetProps<string>) {
  const length = (field.node.kind === "string" && field.node.maxLength) || 6;
  const code = control.value ?? "";
  return (
    <InputOTP
      {...control}
      value={code}
      // Room for too long a code, which is to be seen and rejected, and not cut to fit.
      maxLength={code.length + 64}
      onChange={(text) => control.onChange(text.replace(/\s/g, ""))}
      pasteTransformer={(text) => text.replace(/[\s-]/g, "")}
    >
      <InputOTPGroup>
        {Array.from({ length: Math.max(length, code.length) }, (_, index) => (
          <InputOTPSlot key={index} index={index} aria-invalid={control["aria-invalid"]} />
        ))}
      </InputOTPGroup>
    </InputOTP>
  );
}

/** Give this to <SchemaFormProvider> or <SchemaForm> as `widgets`. */
export const widgets: Widgets = {
  select: SelectWidget,
  combobox: ComboboxWidget,
  date: CalendarWidget,
  calendar: CalendarWidget,
  otp: OtpWidget,
};
