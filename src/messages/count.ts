type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Making these takes far longer than using them, and a failed submit may word a thousand counts. */
const formats: Record<string, [Intl.PluralRules, Intl.NumberFormat]> = {};

/** A count in words. `#` in a form stands for the number. */
export function count(locale: string, n: number, forms: Forms): string {
  // Most English forms are spared the cost of starting Intl.
  if (locale === "en" && n < 1000) return ((n === 1 && forms.one) || forms.other).replace("#", String(n));
  const [plural, number] = (formats[locale] ??= [new Intl.PluralRules(locale), new Intl.NumberFormat(locale)]);
  return (forms[plural.select(n)] ?? forms.other).replace("#", number.format(n));
}
