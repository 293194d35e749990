import { version } from "react";
import { createFormControl } from "react-hook-form";
import * as z from "zod";

/*
 * The unit tests also run on older peers, where a case that is written with a newer API has nothing to test.
 */

export const isReact18 = version.startsWith("18.");

/** The cases of a table, if this Zod has the function that they are written with. */
export const withZod = (name, cases) => (name in z ? cases() : []);

/** Whether this Zod has every function that a piece of source calls. */
export const zodCanRun = (source) =>
  [...source.matchAll(/\bz\.(\w+)|\.(exactOptional)/g)].every(([, name, method]) => (name ?? method) in z);

export const rhfHas = (method) => method in createFormControl();

/** Whether this is Zod 4.`minor` or later. The one inside zod 3.25 is 4.0. */
export const zodIsAtLeast = (minor) => z.core.version.minor >= minor;
