import fc from "fast-check";
import { expect, test } from "vitest";
import { textAt } from "../../src/otlp/repeated-text.ts";

test("gives what plain decoding gives, whatever was read before", () => {
  // `Aa` and `BB` have one hash, so these texts compete for their places.
  const rivals = fc
    .array(fc.constantFrom("Aa", "BB", "é"), { maxLength: 40 })
    .map((parts) => Buffer.from(parts.join("")));
  const property = fc.property(fc.oneof(rivals, fc.uint8Array()), (bytes) => {
    const padded = Buffer.concat([Buffer.from("<"), bytes, Buffer.from(">")]);
    expect(textAt(padded, 1, padded.length - 1)).toBe(Buffer.from(bytes).toString());
  });
  fc.assert(property, { seed: 13, numRuns: 500 });
});
