import "@fontsource-variable/inter";
import type { Preview } from "@storybook/react-vite";
import { StrictMode, useLayoutEffect } from "react";
import { SchemaFormProvider } from "schemaform";
import * as packs from "schemaform/locales";
import "schemaform/styles.css";
import "./preview.css";
import "./themes.css";

const LANGUAGES = {
  en: "English",
  de: "Deutsch",
  es: "Español",
  fr: "Français",
  pt: "Português",
  ja: "日本語",
  zh: "中文",
  ar: "العربية",
};

const menu = (title, icon, items: Record<string, string>) => ({
  description: title,
  toolbar: { icon, dynamicTitle: true, items: Object.entries(items).map(([value, title]) => ({ value, title })) },
});

function Page({ theme, palette, language, direction, width, usual, children }) {
  const messages = packs[language];
  const dir = direction === "auto" ? (messages?.dir ?? "ltr") : direction;
  useLayoutEffect(() => void document.documentElement.classList.toggle("dark", theme === "dark"), [theme]);
  useLayoutEffect(() => document.documentElement.setAttribute("data-palette", palette), [palette]);
  return (
    <StrictMode>
      <SchemaFormProvider messages={{ ...messages, dir }}>
        <div className="page" dir={dir} data-width={width === "auto" ? usual : width}>
          {children}
        </div>
      </SchemaFormProvider>
    </StrictMode>
  );
}

export default {
  globalTypes: {
    palette: menu("Theme", "paintbrush", {
      neutral: "Neutral",
      indigo: "Indigo",
      forest: "Forest (HSL triplets)",
      paper: "Paper (two colours)",
    }),
    theme: menu("Light or dark", "contrast", { light: "Light", dark: "Dark" }),
    language: menu("Language", "globe", LANGUAGES),
    direction: menu("Direction", "transfer", {
      auto: "Direction of the language",
      ltr: "Left to right",
      rtl: "Right to left",
    }),
    width: menu("Width", "grow", { auto: "Usual width", narrow: "320 px", full: "Full width" }),
  },
  initialGlobals: {
    palette: "neutral",
    theme: matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light",
    language: "en",
    direction: "auto",
    width: "auto",
  },
  decorators: [
    (Story, { globals, parameters }) => (
      <Page {...globals} usual={parameters.wide ? "full" : parameters.width}>
        <Story />
      </Page>
    ),
  ],
  parameters: {
    layout: "fullscreen",
    a11y: { test: "error", config: { rules: [{ id: "target-size", enabled: true }] } },
    docs: { codePanel: true },
  },
} satisfies Preview;
