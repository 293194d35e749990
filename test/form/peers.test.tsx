import { render } from "@testing-library/react";
import { afterEach, expect, test, vi } from "vitest";
import * as z from "zod";

afterEach(() => {
  vi.doUnmock("react");
  vi.doUnmock("react-hook-form");
});

test.each([
  ["react", { version: "18.2.0" }, "Install react@18.3 or later"],
  ["react-hook-form", { createFormControl: undefined }, "Install react-hook-form@7.55 or later"],
])("a %s that is too old is named on the first render", async (peer, differences, message) => {
  vi.resetModules();
  vi.doMock(peer, async (original) => ({ ...(await original()), ...differences }));
  vi.spyOn(console, "error").mockImplementation(() => {});
  const { SchemaForm } = await import("schemaform");
  expect(() => render(<SchemaForm schema={z.object({ a: z.int() })} onSubmit={() => {}} />)).toThrow(message);
});
