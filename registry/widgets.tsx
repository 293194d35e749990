"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { WidgetProps, Widgets } from "schemaform";
import { Button } from "@/components/ui/button";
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

/** Options are told apart by their place, since their values need not be text. */
function SelectWidget(props: WidgetProps) {
  const { value, onChange, field, readOnly, placeholder } = props;
  const picked = field.options.findIndex((option) => option.value === value);
  return (
    <Select
      value={picked < 0 ? "" : String(picked)}
      // Radix reports "" when its options are replaced, which is nobody's choice.
      onValueChange={(place) => place && onChange(field.options[Number(place)]?.value)}
      disabled={props.disabled}
      open={readOnly ? false : undefined}
    >
      <SelectTrigger {...buttonProps(props)} aria-required={props["aria-required"]} className="w-full">
        <SelectValue placeholder={placeholder ?? field.messages?.choose} />
      </SelectTrigger>
      <SelectContent>
        {!props["aria-required"] && <SelectItem value="none">{field.messages?.noAnswer}</SelectItem>}
        {field.options.map(({ label, disabled }, place) => (
          <SelectItem key={place} value={String(place)} disabled={disabled}>
            {label}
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
      <PopoverTrigger asChild>
        <Button
          {...buttonProps(widget)}
          onBlur={open ? undefined : widget.onBlur}
          type="button"
          role="combobox"
          aria-required={widget["aria-required"]}
          variant="outline"
          className={`w-full justify-start font-normal ${answer ? "" : "text-muted-foreground"}`}
        >
          <span className="truncate">{answer || (widget.placeholder ?? widget.field.messages?.choose)}</span>
        </Button>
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
            {field.options.map((option, place) => (
              <CommandItem
                key={place}
                value={String(place)}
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
  return (
    <InputOTP
      {...control}
      value={control.value ?? ""}
      maxLength={length}
      pasteTransformer={(text) => text.replace(/[\s-]/g, "")}
    >
      <InputOTPGroup>
        {Array.from({ length }, (_, index) => (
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
