import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";

const json = (status, body) => [status, "application/json", JSON.stringify(body)];

const ROUTES = {
  "/upload": (form) => json(200, { size: form.get("file").size }),
  "/form": (form) =>
    form.get("name") === "taken"
      ? json(422, { errors: { name: "That name is taken" } })
      : json(200, { success: true, message: `Hello, ${form.get("name")}` }),
  "/refuse": () => json(415, { error: "Only scans of one page" }),
  "/second.js": () => [
    200,
    "text/javascript",
    "setTimeout(() => (grecaptcha.execute = async (key) => `${key} of v3`), 150);",
  ],
  "/enterprise.js": () => [
    200,
    "text/javascript",
    "window.grecaptcha = { enterprise: { ready: (go) => go(), execute: async (key) => `${key} of enterprise` } };",
  ],
  "/api.js": () => [
    200,
    "text/javascript",
    "var n = 0; window.grecaptcha = { ready: (go) => go(), execute: async (key, { action }) => `${key} ${action} ${++n}` };",
  ],
  "/hang": () => new Promise(() => {}),
};

let server;

/** A server on loopback for the browser tests to send real requests to. */
export async function startServer() {
  server = createServer(async (request, response) => {
    response.setHeader("access-control-allow-origin", "*");
    if (request.method === "OPTIONS") return response.end();
    const body = await buffer(request).catch(() => "");
    const form = await new Response(body, { headers: request.headers }).formData().catch(() => undefined);
    const [status, type, text] = await (ROUTES[request.url.split("?")[0]]?.(form) ?? json(404, {}));
    response.writeHead(status, { "content-type": type }).end(text);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

export const stopServer = () => void server.close().closeAllConnections();
