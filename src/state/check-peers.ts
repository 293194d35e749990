import { version } from "react";

/** Some package managers only warn of a peer that is too old, and the first sign would be a submit that throws. */
export function tooOld(peer: string, oldest: string): never {
  throw new Error(`schemaform: this app's ${peer} is too old. Install ${peer}@${oldest} or later.`);
}

export function checkReact(): void {
  const [major = 0, minor = 0] = version.split(".").map((part) => parseInt(part));
  if (major + minor / 100 < 18.03) tooOld("react", "18.3");
}
