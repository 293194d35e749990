type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Making these takes far longer than using them, and a failed submit may word a thousand counts. */
const formats: Record<string, [Intl.PluralRules, Intl.NumberFormat]> = {};

/** A count in words. `#` in a form stands for the number. */
export function count(locale: string, n: number, forms: Forms): string {
  // English is spared the 20 ms that Intl takes to start.
  if (locale === "en")
    return ((n === 1 && forms.one) || forms.other).replace("#", String(n).replace(/\B(?=(\d{3})+$)/g, ","));
  const [plural, number] = (formats[locale] ??= [new Intl.PluralRules(locale), new Intl.NumberFormat(locale)]);
  return (forms[plural.select(n)] ?? forms.other).replace("#", number.format(n));
}
