import { createContext, useContext, useEffect, type ComponentType } from "react";
import Markdown from "react-markdown";
import slug from "rehype-slug";
import gfm from "remark-gfm";
import pages from "virtual:pages";
import { Code } from "../support/code";
import { StoryLink } from "./link";
import { LiveExample, WidgetStates } from "./live-example";
import { Search } from "./search";
import "./site.css";

interface Source {
  /** From docs/. */
  path: string;
  text: string;
  /** The live samples, by the line that each starts on. */
  examples: Record<number, { name: string; module: Record<string, ComponentType> }>;
}

const SourceContext = createContext<Source>(undefined);

const componentOf = ({ module }: Source["examples"][number]) => Object.values(module)[0];

/** A link to another page or an example goes to its story. One to a file of the repository has nowhere to go. */
function Link({ href, children }) {
  const { path } = useContext(SourceContext);
  if (href.startsWith("https:"))
    return (
      <a href={href} target="_top">
        {children}
      </a>
    );
  const { pathname, hash } = new URL(href, `file:///docs/${path}`);
  const example = /^\/stories\/examples\/([\w-]+)\.tsx$/.exec(pathname)?.[1];
  const story = example
    ? `examples-whole-forms--${example}`
    : pages.find((page) => `/docs/${page.path}` === pathname)?.id;
  return story ? (
    <StoryLink story={story} anchor={hash.slice(1)}>
      {children}
    </StoryLink>
  ) : (
    children
  );
}

function Sample({ node }) {
  const { path, examples } = useContext(SourceContext);
  const [{ children, properties }] = node.children;
  const example = examples[node.position.start.line];
  const code = (
    <Code
      language={properties.className?.[0].replace("language-", "")}
      action={
        example && (
          <a href={`./?path=/story/playground--playground&sample=${path}/${example.name}`} target="_top">
            Open in the playground
          </a>
        )
      }
    >
      {children[0].value}
    </Code>
  );
  if (!example) return code;
  return (
    <div className="example">
      <LiveExample component={componentOf(example)} />
      {code}
    </div>
  );
}

function Heading({ id, children }) {
  const { path, examples } = useContext(SourceContext);
  return (
    <>
      <h2 id={id}>{children}</h2>
      {id === "states" && path.startsWith("widgets/") && (
        <WidgetStates component={componentOf(Object.values(examples)[0])} />
      )}
    </>
  );
}

const Table = ({ children }) => (
  // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- so that a keyboard can scroll it
  <div className="table" tabIndex={0}>
    <table>{children}</table>
  </div>
);

const PARTS = { a: Link, pre: Sample, h2: Heading, table: Table };

function Page(source: Source) {
  useEffect(() => {
    const target = document.getElementById(decodeURIComponent(parent.location.hash.slice(1)));
    if (target) target.scrollIntoView();
  }, []);
  const at = pages.findIndex(({ path }) => path === source.path);
  const neighbours = [
    ["Previous", pages[at - 1]],
    ["Next", pages[at + 1]],
  ].filter(([, page]) => page);
  return (
    <SourceContext value={source}>
      <Search />
      <article className="manual" data-section={source.path.split("/")[0]}>
        <Markdown skipHtml remarkPlugins={[gfm]} rehypePlugins={[slug]} components={PARTS}>
          {source.text}
        </Markdown>
      </article>
      <nav className="neighbours" aria-label="Pages">
        {neighbours.map(([direction, { id, name }]) => (
          <StoryLink key={id} story={id} data-direction={direction}>
            <span className="faint">{direction}</span> {name}
          </StoryLink>
        ))}
      </nav>
    </SourceContext>
  );
}

/** The story of a page in docs/. scripts/docs/site-plugin.js makes one for each. */
export const pageStory = (source: Source) => ({ render: () => <Page {...source} />, parameters: { width: "roomy" } });
