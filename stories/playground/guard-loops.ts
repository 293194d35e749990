import { parser } from "@lezer/javascript";

/*
 * A frame may share its thread with the page, which then cannot stop it. So code that is half typed has to stop itself.
 */

/** How long loops may keep the page from drawing, in milliseconds. */
const PATIENCE = 2000;
let since: number | undefined;

/** Runs at each turn of a loop, under the name `$turn`. */
export function turn(): void {
  if (since === undefined) {
    since = performance.now();
    setTimeout(() => (since = undefined));
  } else if (performance.now() - since > PATIENCE) throw new Error("This loop did not end, so it was stopped.");
}

/** Has each loop call `$turn`. No line moves, and an `else` after a loop keeps its own `if`. */
export function guardLoops(code: string): string {
  const starts = [0];
  parser.parse(code).iterate({
    enter({ name, node }) {
      if (name === "WhileStatement" || name === "ForStatement") starts.push(node.lastChild.from);
      else if (name === "DoStatement") starts.push(node.firstChild.to);
    },
  });
  starts.sort((a, b) => a - b);
  return starts.map((from, index) => code.slice(from, starts[index + 1])).join(" if ($turn()); else ");
}
