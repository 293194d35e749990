import type { ComponentProps, MouseEvent } from "react";
import { NAVIGATE_URL } from "storybook/internal/core-events";
import { addons } from "storybook/preview-api";

/** A link to another story, which opens it without loading Storybook again. */
export function StoryLink({
  story,
  anchor,
  children,
  ...props
}: { story: string; anchor?: string } & ComponentProps<"a">) {
  const url = `?path=/story/${story}${anchor ? `#${anchor}` : ""}`;
  function open(event: MouseEvent<HTMLAnchorElement>) {
    props.onClick?.(event);
    if (event.metaKey || event.ctrlKey || event.shiftKey || parent === window) return;
    event.preventDefault();
    addons.getChannel().emit(NAVIGATE_URL, url);
    // The story may be this one, which is then not rendered again.
    if (anchor) document.getElementById(anchor)?.scrollIntoView();
  }
  return (
    <a {...props} href={`./${url}`} target="_top" onClick={open}>
      {children}
    </a>
  );
}
