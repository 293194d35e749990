import "@testing-library/jest-dom/vitest";
import { cleanup } from "@testing-library/react";
import { afterEach, beforeEach, expect, vi } from "vitest";

/** The last is React 18's, when a test renders to a string with a document at hand. */
const OF_THE_TESTS =
  /not wrapped in act|not configured to support act|suspended (inside|resource)|does nothing on the server/;

let logged;

// React reports hydration faults, bad props and key clashes here. A test that expects one mocks the console itself.
beforeEach(() => {
  logged = [];
  vi.spyOn(console, "error").mockImplementation((...args) => {
    if (!OF_THE_TESTS.test(String(args[0]))) logged.push(args);
  });
});

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  globalThis.localStorage?.clear();
  expect(logged).toEqual([]);
});
