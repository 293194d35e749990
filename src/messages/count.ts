type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** A count in words. `#` in a form stands for the number. */
export const count = (locale: string, n: number, forms: Forms): string =>
  (forms[new Intl.PluralRules(locale).select(n)] ?? forms.other).replace("#", n.toLocaleString(locale));
