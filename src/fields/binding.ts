import type { FocusEvent } from "react";
import { BaseBinding } from "../headless/base-binding.js";
import type { Kit } from "./kit.js";

/** A binding with the attributes of the web's controls. */
export class Binding extends BaseBinding<Kit> {
  /** The ids of what describes the field. `parts` are a widget's own, such as a counter. */
  describedBy(...parts: (string | false | undefined)[]): string | undefined {
    const all = [
      this.errors.length > 0 && "error",
      this.checking && "checking",
      this.note !== undefined && "note",
      Boolean(this.hint) && "hint",
      ...parts,
    ];
    return all.reduce<string | undefined>(
      (ids, part) => (part ? `${ids ? `${ids} ` : ""}${this.id}-${part}` : ids),
      undefined,
    );
  }

  /** The props that every control has. */
  control(...parts: (string | false | undefined)[]): ControlProps {
    return {
      id: this.id,
      name: this.field.name,
      disabled: this.disabled,
      "aria-describedby": this.describedBy(...parts),
      "aria-invalid": this.errors.length > 0 || undefined,
      "aria-required": this.marker === "required" || undefined,
      onBlur: this.leave,
    };
  }

  /** For a field of several controls: moving between them is not leaving it. */
  leaveGroup(event: FocusEvent): void {
    if (!event.currentTarget.contains(event.relatedTarget)) this.leave();
  }
}

export interface ControlProps {
  id: string;
  name: string;
  disabled: boolean;
  "aria-describedby": string | undefined;
  "aria-invalid": true | undefined;
  "aria-required": true | undefined;
  onBlur(): void;
}

export interface Bound {
  binding: Binding;
}
