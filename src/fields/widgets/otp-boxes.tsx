"use client";

import { OTPInput } from "input-otp";
import type { ReactNode } from "react";
import type { TextProps } from "./text-props.js";

const BOX =
  "sf:box-border sf:flex sf:h-11 sf:w-10 sf:min-w-0 sf:items-center sf:justify-center sf:rounded-md sf:border sf:border-solid sf:border-input " +
  "sf:bg-control sf:text-lg sf:text-foreground sf:shadow-xs sf:group-has-aria-invalid:border-destructive " +
  "sf:data-active:border-ring sf:data-active:ring-3 sf:data-active:ring-ring/50 sf:data-active:outline-hidden";

const SPARE = 64;

interface BoxesProps extends TextProps {
  code: string;
  length: number;
  onText(text: string): void;
}

export function Boxes({ code, length, onText, ...props }: BoxesProps): ReactNode {
  return (
    <div data-slot="otp" dir="ltr" className="sf:flex sf:min-w-0 sf:rtl:justify-end">
      <OTPInput
        {...props}
        value={code}
        // Never full, since a full input cuts what comes next, or types over its last character.
        maxLength={code.length + SPARE}
        onChange={onText}
        pushPasswordManagerStrategy="none"
        noScriptCSSFallback={null}
        containerClassName="sf:group sf:flex sf:min-w-0 sf:gap-1.5 sf:has-disabled:opacity-50"
        render={({ slots }) =>
          slots.slice(0, Math.max(length, code.length)).map(({ char, isActive }, index, shown) => (
            <div
              key={index}
              aria-hidden
              translate="no"
              className={BOX}
              data-active={isActive || (index === shown.length - 1 && slots[shown.length]!.isActive) ? "" : undefined}
            >
              {char}
            </div>
          ))
        }
      />
    </div>
  );
}
