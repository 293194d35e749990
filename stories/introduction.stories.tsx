import { ContactForm } from "./examples/contact";
import source from "./examples/contact?raw";
import { Code } from "./support/code";
import { Demo } from "./support/demo";

export default { title: "Introduction", parameters: { wide: true, options: { showPanel: false } } };

const PLACES = [
  ["Playground", "story/playground--playground", "paste Zod code, a JSON Schema or a sample, and get its form."],
  ["Manual", "story/manual--schemas", "how it all works."],
  ["Gallery", "docs/gallery--docs", "whole forms to copy."],
  ["Widgets", "docs/widgets--docs", "every control."],
  ["Flow", "story/flow--checkout", "wizards, dependent pickers, drafts and autosave."],
  ["Reference", "docs/reference--docs", "every prop."],
];

export const Introduction = {
  render: () => (
    <>
      <div className="intro" lang="en" dir="ltr">
        <h1>schemaform</h1>
        <p className="faint">
          Give it the Zod schema that you already have, and get an accessible React form that submits the right values.
          Try this one, and switch its theme, language and width in the toolbar.
        </p>
      </div>
      <div className="columns">
        <div className="stack">
          <Demo form={ContactForm} />
          <ul className="intro" lang="en" dir="ltr">
            {PLACES.map(([name, path, text]) => (
              <li key={name}>
                <a href={`./?path=/${path}`} target="_top">
                  {name}
                </a>
                : {text}
              </li>
            ))}
          </ul>
        </div>
        <Code title="contact.tsx">{source}</Code>
      </div>
    </>
  ),
};
