import { screen } from "@testing-library/react";
import axios from "axios";
import express from "express";
import Fastify from "fastify";
import { parseSubmission } from "schemaform/server";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { en } from "../../src/messages/en";
import { serve } from "../support/loopback";
import { control, renderForm } from "../support/render-form";

const schema = z.object({ email: z.email(), due: z.date() });
const onServer = schema.extend({ email: z.email().refine((email) => !email.startsWith("taken"), "Already in use") });

/** The address decides what the server does. */
async function handle(body, socket, received) {
  if (body.email.startsWith("drop")) socket.destroy();
  if (body.email.startsWith("crash")) throw new Error("secret detail");
  const result = await parseSubmission(onServer, body);
  if (result.success) received.push(result.data);
  return [result.status ?? 200, result];
}

const SERVERS = {
  Express: (received) =>
    serve(
      express()
        .set("env", "test")
        .post("/", express.json(), async (request, response) => {
          const [status, result] = await handle(request.body, request.socket, received);
          response.status(status).json(result);
        }),
    ),
  Fastify(received) {
    const app = Fastify({ forceCloseConnections: true }).post("/", async (request, reply) => {
      const [status, result] = await handle(request.body, request.socket, received);
      return reply.code(status).send(result);
    });
    onTestFinished(() => app.close());
    return app.listen({ host: "127.0.0.1", port: 0 });
  },
};

const CLIENTS = {
  fetch: (url, data) =>
    fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(data) }),
  Axios: (url, data) => axios.post(url, data, { adapter: "http", proxy: false }),
};

describe.each(Object.entries(SERVERS))("%s", (_, start) => {
  test.each(Object.entries(CLIENTS))(
    "by %s: a field error, a dropped connection and a 500, then a success",
    async (_, post) => {
      const received = [];
      const url = await start(received);
      const due = new Date("2026-05-04");
      const { type, submit } = renderForm(schema, { due }, { onSubmit: (data) => post(url, data) });
      const attempt = async (name) => {
        await type("Email", `${name}@example.com`);
        await submit();
        return screen.queryByRole("alert")?.textContent;
      };

      await attempt("taken");
      expect(control("Email")).toHaveAccessibleDescription("Already in use");
      expect(await attempt("drop")).toBe(en.networkFailed);
      expect(await attempt("crash")).toBe(en.serverFailed);
      expect(await attempt("free")).toBeUndefined();
      expect(received.at(-1)).toEqual({ email: "free@example.com", due });
    },
  );
});
