import fc from "fast-check";
import { expect, test } from "vitest";
import { wordsOf } from "../../src/schema/words";

test("a plain key is split as one in any script is", () => {
  const key = fc.string({ unit: fc.constantFrom(..."abcXYZ19_-. $"), maxLength: 12 });
  // A dash is no part of a word, and is not ASCII.
  fc.assert(
    fc.property(key, (plain) => void expect(wordsOf(plain)).toEqual(wordsOf(`${plain}–`))),
    { seed: 7, numRuns: 2000 },
  );
  expect(wordsOf("größeDerÜbung2")).toEqual(["größe", "der", "übung", "2"]);
});
