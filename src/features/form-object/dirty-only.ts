/** A copy of `dirtyFields` without the clean fields, which older versions of react-hook-form list as `false`. */
export function dirtyOnly<Flags extends object>(flags: Flags): Flags {
  const copy = (Array.isArray(flags) ? [] : {}) as Record<string, unknown>;
  for (const [key, flag] of Object.entries(flags) as [string, boolean | object | undefined][]) {
    const part = typeof flag === "object" && flag ? dirtyOnly(flag) : flag;
    if (part === true || (part && Object.keys(part).length)) copy[key] = part;
  }
  return copy as Flags;
}
