import { ContactForm } from "./examples/contact";
import source from "./examples/contact?raw";
import { StoryLink } from "./site/link";
import { LiveExample } from "./site/live-example";
import { Search } from "./site/search";
import "./site/site.css";
import { Code } from "./support/code";

export default { title: "Introduction", tags: ["page"], parameters: { width: "roomy" } };

const PLACES = [
  ["Getting started", "getting-started--page", "Build a first form in ten minutes."],
  ["Playground", "playground--playground", "Paste a schema, and get its form."],
  ["Examples", "examples-whole-forms--invoice", "Copy a whole form."],
  ["Guides", "guides-labels-and-metadata--page", "Add conditions, steps and saving."],
  ["Widgets", "widgets-choosing-a-widget--page", "See every input."],
  ["Reference", "reference-schemaform--page", "Look up a prop."],
];

export const Introduction = {
  render: () => (
    <>
      <Search />
      <div className="intro">
        <h1>schemaform</h1>
        <p className="faint">
          Pass it the Zod schema that you already have, and get an accessible React form that submits typed values.
        </p>
      </div>
      <nav className="cards" aria-label="Sections">
        {PLACES.map(([name, story, text]) => (
          <StoryLink key={name} story={story}>
            <strong>{name}</strong> <span className="faint">{text}</span>
          </StoryLink>
        ))}
      </nav>
      <div className="example">
        <LiveExample component={ContactForm} />
        <Code title="contact-form.tsx">{source}</Code>
      </div>
    </>
  ),
};
