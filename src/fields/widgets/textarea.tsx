import type { ReactNode } from "react";
import { isSecret } from "../../values/tree/secrets.js";
import type { Bound } from "../binding.js";
import { stacked } from "../frames.js";
import { textProps } from "./text-props.js";

const CODE = { spellCheck: false, autoCapitalize: "none", dir: "ltr", className: "sf:font-mono!" };

export function TextareaWidget({ binding }: Bound): ReactNode {
  const { field, kit, id } = binding;
  const { ui, language } = kit;
  const max = field.node.kind === "string" ? field.node.maxLength : undefined;
  const props = textProps(binding, max !== undefined && "count");
  // Zod counts code points, so an emoji is one.
  const count = max === undefined ? 0 : [...props.value].length;
  // A text area that grows with its content ignores `rows`, so that is made its least height.
  const { rows, style } = field.node.meta.inputProps ?? {};
  const sized = Number(rows) > 0 && {
    style: { minHeight: `calc(${Number(rows)}lh + 1rem + 2px)`, ...(style as object) },
  };
  return stacked(
    binding,
    <>
      <ui.Textarea
        {...binding.withInputProps({
          rows: 3,
          spellCheck: isSecret(field) ? false : undefined,
          ...(field.node.widget === "json" && CODE),
          ...props,
        })}
        {...sized}
      />
      {max !== undefined && (
        <div
          id={`${id}-count`}
          className={`${binding.hint ? "sf:-mb-1 " : ""}sf:text-end sf:text-xs sf:tabular-nums ${count > max ? "sf:font-medium sf:text-destructive" : "sf:text-muted-foreground"}`}
        >
          {language.messages.characterCount(count, max)}
        </div>
      )}
    </>,
  );
}
