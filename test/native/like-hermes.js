// Takes away what Hermes lacks on either platform, by its documentation of Intl, and two newer built-ins.
for (const name of ["PluralRules", "ListFormat", "DisplayNames", "RelativeTimeFormat", "Locale", "Segmenter"])
  delete Intl[name];
delete Intl.NumberFormat.prototype.formatToParts;
delete Array.prototype.toSorted;
delete globalThis.structuredClone;

const { get } = Object.getOwnPropertyDescriptor(Intl.NumberFormat.prototype, "format");
Object.defineProperty(Intl.NumberFormat.prototype, "format", {
  get() {
    // Unary plus throws on a bigint.
    return (value) => get.call(this)(+value);
  },
});

Intl.DateTimeFormat = new Proxy(Intl.DateTimeFormat, {
  construct(Format, [locale, options]) {
    if (/Offset|Generic/.test(options?.timeZoneName)) throw new RangeError("Invalid timeZoneName");
    return new Format(locale, options);
  },
});
