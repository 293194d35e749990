import * as React from "react";

/*
 * All that differs between React 18 and 19.
 */

/** React 19 runs functions as a form's `action`, and hands `ref` over as a prop. */
export const isReact19 = parseInt(React.version) >= 19;

/** Gives a component its `ref` among its props. */
export function withRef<Component extends (props: never) => React.ReactNode>(component: Component): Component {
  if (isReact19) return component;
  const forwarding = React.forwardRef((props: object, ref) => component((ref ? { ...props, ref } : props) as never));
  return Object.assign(forwarding, { displayName: component.name }) as unknown as Component;
}

/** React 18 warns of a layout effect on a server, where it does nothing. */
export const useLayoutEffect: typeof React.useLayoutEffect = (effect, dependencies) =>
  React[!isReact19 && typeof document === "undefined" ? "useEffect" : "useLayoutEffect"](effect, dependencies);

/** Looked up by a computed name, since a bundler refuses the import of a name that React 18 lacks. */
export const useActionState: typeof React.useActionState = isReact19
  ? React[["use", "ActionState"].join("") as "useActionState"]
  : (((_: unknown, initial: unknown) => [initial, undefined, false]) as never);
