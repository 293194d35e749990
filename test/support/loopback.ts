import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** Serves a Node handler on a free loopback port until the test ends, and gives its address. */
export async function serve(handler) {
  const server = createServer(handler);
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
