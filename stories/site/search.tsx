import { useEffect, useId, useState, type KeyboardEvent } from "react";
import { Input } from "schemaform/ui";
import { StoryLink } from "./link";

/** Searches the text of every page. The index is fetched at the first keystroke. */
export function Search() {
  const id = useId();
  const [query, setQuery] = useState("");
  const [found, setFound] = useState({ query: "", results: [] });
  useEffect(() => {
    let isCurrent = true;
    if (query.trim())
      void import("./search-index").then(({ search }) => isCurrent && setFound({ query, results: search(query) }));
    return () => void (isCurrent = false);
  }, [query]);
  const isOpen = Boolean(query.trim() && found.query);

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const stops = [...event.currentTarget.querySelectorAll<HTMLElement>("input, a")];
    const at = stops.indexOf(event.target as HTMLElement);
    if (event.key === "Escape") stops[0].focus();
    if (event.key === "Escape") setQuery("");
    if (event.key === "Enter" && at === 0) stops[1]?.click();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    stops[at + step]?.focus();
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- the keys come from the input and links inside
    <div role="search" className="search" onKeyDown={onKeyDown}>
      <Input
        type="search"
        aria-label="Search the docs"
        aria-describedby={id}
        placeholder="Search the docs"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <div className="results" hidden={!isOpen}>
        <p id={id} role="status" className="faint">
          {isOpen && (found.results.length ? `${found.results.length} best matches` : "Nothing matches.")}
        </p>
        <ul aria-label="Search results">
          {found.results.map(({ story, anchor, page, heading, depth, excerpt }) => (
            <li key={story + anchor}>
              <StoryLink story={story} anchor={depth > 1 ? anchor : undefined} onClick={() => setQuery("")}>
                <strong>{depth > 1 ? `${page} › ${heading}` : heading}</strong>
                <span className="faint">{excerpt}</span>
              </StoryLink>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
