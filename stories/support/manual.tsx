import Markdown from "react-markdown";
import slug from "rehype-slug";
import gfm from "remark-gfm";
import { Highlighted } from "./highlight";

const PAGES = import.meta.glob<string>("../../docs/*.md", { query: "?raw", import: "default" });

const PARTS = {
  /** A link to another page goes to its story. One to a file of the repository has nowhere to go. */
  a({ href, children }) {
    const [, page, anchor = ""] = /^([\w-]+)\.md(#.*)?$/.exec(href) ?? [];
    if (page)
      return (
        <a href={`./?path=/story/manual--${page}${anchor}`} target="_top">
          {children}
        </a>
      );
    return /^(#|https:)/.test(href) ? (
      <a href={href} target={href.startsWith("#") ? "_self" : "_top"}>
        {children}
      </a>
    ) : (
      children
    );
  },
  code: ({ className, children }) => (
    <code>{/-tsx?$/.test(className) ? <Highlighted>{children}</Highlighted> : children}</code>
  ),
  table: ({ children }) => (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- so that a keyboard can scroll it
    <div className="table" tabIndex={0}>
      <table>{children}</table>
    </div>
  ),
};

/** A story that shows one file of docs/. */
export const page = (name: string) => ({
  loaders: [async () => ({ text: await PAGES[`../../docs/${name}.md`]() })],
  render: (_, { loaded }) => (
    <article className="manual" lang="en" dir="ltr">
      <Markdown remarkPlugins={[gfm]} rehypePlugins={[slug]} components={PARTS}>
        {loaded.text}
      </Markdown>
    </article>
  ),
});
