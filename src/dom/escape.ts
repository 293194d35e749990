/**
 * Takes Escape for something that is open, until the returned function is called. A dialog of any library listens on the
 * document or below, so the window hears the key first.
 */
export function takeEscape(element: Element | null | undefined, close: () => void): () => void {
  const view = element?.ownerDocument.defaultView;
  const listener = (event: KeyboardEvent): void => {
    if (event.key !== "Escape" || event.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    close();
  };
  view?.addEventListener("keydown", listener, true);
  return () => view?.removeEventListener("keydown", listener, true);
}
