type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Making these takes far longer than using them, and a failed submit may word a thousand counts. */
const formats: Record<string, [Intl.PluralRules | undefined, Intl.NumberFormat]> = {};

/** A count in words. `#` in a form stands for the number. */
export function count(locale: string, n: number, forms: Forms): string {
  // English is spared the 20 ms that Intl takes to start.
  if (locale === "en")
    return ((n === 1 && forms.one) || forms.other).replace("#", String(n).replace(/\B(?=(\d{3})+$)/g, ","));
  const [plural, number] = (formats[locale] ??= [
    Intl.PluralRules && new Intl.PluralRules(locale),
    new Intl.NumberFormat(locale),
  ]);
  // Hermes has no PluralRules.
  return (forms[plural?.select(n) ?? (n === 1 ? "one" : "other")] ?? forms.other).replace("#", number.format(n));
}
