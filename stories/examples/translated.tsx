import { createInstance } from "i18next";
import { useState } from "react";
import { SchemaForm } from "schemaform";
import { de } from "schemaform/locales";
import { Button } from "schemaform/ui";
import * as z from "zod";

const i18n = createInstance({
  // The form shows every message as text, so nothing needs escaping.
  interpolation: { escapeValue: false },
  resources: {
    en: {
      translation: { nickname: "Nickname", price: "Price", tooShort: "{{label}} needs {{minimum}} letters or more" },
    },
    de: {
      translation: {
        nickname: "Spitzname",
        price: "Preis",
        tooShort: "{{label}} braucht mindestens {{minimum}} Buchstaben",
      },
    },
  },
});
i18n.init();

const offer = z.object({
  nickname: z.string().min(3, "tooShort").meta({ title: "nickname" }),
  price: z.number().min(1000.5).meta({ title: "price" }),
});

export function TranslatedForm({ onSubmit }: { onSubmit: (data: z.output<typeof offer>) => unknown }) {
  const [german, setGerman] = useState(false);
  const t = i18n.getFixedT(german ? "de" : "en");
  return (
    <>
      <div>
        <Button variant="outline" onClick={() => setGerman(!german)}>
          {german ? "English" : "Deutsch"}
        </Button>
      </div>
      <SchemaForm
        schema={offer}
        messages={german ? de : undefined}
        translate={(key, issue) => t(key, { replace: issue })}
        onSubmit={onSubmit}
      />
    </>
  );
}
