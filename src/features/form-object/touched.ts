import { get } from "react-hook-form";
import { findField, type FormPort } from "../../feature-api/core.js";
import type { RhfBridge } from "./bridge.js";

type Form = Pick<FormPort, "root" | "validation">;

/** Notes the fields written by hand that have been visited, while their names are still the ones that they had then. */
export function adoptTouched({ root, validation }: Form, bridge: RhfBridge): void {
  for (const name of bridge.registered) {
    const field = get(bridge.state.touchedFields, name) === true ? findField(root, name) : undefined;
    if (field) validation.touched.add(field);
  }
}

/** Writes `touchedFields` again, as after rows have come, gone or moved. */
export function mirrorTouched({ root, validation: { touched } }: Form, bridge: RhfBridge): void {
  for (const field of touched) if (field.removed) touched.delete(field);
  const others = Object.keys(bridge.state.touchedFields).filter((name) => !findField(root, name));
  bridge.setTouched([...others, ...[...touched].map((field) => field.name)]);
}
