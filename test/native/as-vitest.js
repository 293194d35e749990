import { jest } from "@jest/globals";

/** As much of Vitest as the generated-forms test uses. */
export const vi = {
  ...jest,
  useFakeTimers: (options) =>
    jest.useFakeTimers({ ...options, doNotFake: ["nextTick", "queueMicrotask", "setImmediate"] }),
};
