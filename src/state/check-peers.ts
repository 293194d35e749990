import { version } from "react";
import * as rhf from "react-hook-form";

/** Some package managers only warn of a peer that is too old, and the first sign would be a submit that throws. */
export function checkPeers(): void {
  const [major = 0, minor = 0] = version.split(".").map((part) => parseInt(part));
  const needed = major + minor / 100 < 18.03 ? "react@18.3" : !rhf.createFormControl && "react-hook-form@7.55";
  if (needed)
    throw new Error(`schemaform: this app's ${needed.replace(/@.*/, "")} is too old. Install ${needed} or later.`);
}
