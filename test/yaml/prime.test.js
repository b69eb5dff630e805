import { expect, test } from "vitest";
import { parseFast } from "../../src/yaml/parse-fast.js";
import { everySyntax } from "../../src/yaml/prime.js";

test("the first pass reads the text that primes it to the end", () => {
  expect(parseFast(everySyntax("\u2019")).a[0]).toMatchObject({ c: ["e", "e"], g: true });
});
