import type { Environment } from "downshift";

/** Where Downshift listens. From the window, a press in a shadow root seems to be on its host, and one in a frame is unheard. */
export function environmentOf(input: Element | null): Environment | undefined {
  const view = input?.ownerDocument.defaultView;
  const root = input?.getRootNode() as Document;
  if (!view || root === view.document) return view ?? undefined;
  return {
    document: new Proxy(view.document, {
      get(page, key): unknown {
        const owner = key === "activeElement" || key === "getElementById" ? root : page;
        const member: unknown = Reflect.get(owner, key) ?? Reflect.get(page, key);
        return typeof member === "function" ? member.bind(owner) : member;
      },
    }),
    Node: view.Node,
    addEventListener: root.addEventListener.bind(root),
    removeEventListener: root.removeEventListener.bind(root),
  };
}
