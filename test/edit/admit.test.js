import fc from "fast-check";
import { expect, test } from "vitest";
import { admit } from "../../src/edit/admit.js";

const numbers = (length) => Array.from({ length }, (_, index) => index);

async function search(items, bad, blamed, patience) {
  let trials = 0;
  const trial = async (tried) => {
    trials++;
    const against = (item) => (blamed(item) ? `${item} is bad.` : undefined);
    return tried.some(bad) ? { message: "Some are bad.", against } : undefined;
  };
  return { ...(await admit(items, trial, patience)), trials };
}

test("when many fail, the rest are admitted in few trials, and each suspect keeps a reason", async () => {
  const isOdd = (item) => item % 2 === 1;
  const { admitted, rejected, trials } = await search(numbers(4000), isOdd, isOdd, 8);
  expect([admitted.length, rejected.size, rejected.get(3999)]).toEqual([2000, 2000, "3999 is bad."]);
  expect(trials).toBeLessThanOrEqual(16);
});

test("whatever is blamed, nothing bad is admitted, nothing is lost, and the search ends in time", async () => {
  const subset = fc.subarray(numbers(40));
  const patience = fc.constantFrom(1, 4, 16, Number.POSITIVE_INFINITY);
  const property = fc.asyncProperty(subset, subset, patience, async (bad, blamed, limit) => {
    const among = (list) => (item) => list.includes(item);
    const { admitted, rejected, trials } = await search(numbers(40), among(bad), among(blamed), limit);
    expect(admitted.filter(among(bad))).toEqual([]);
    expect([...admitted, ...rejected.keys()].sort((a, b) => a - b)).toEqual(numbers(40));
    expect(trials).toBeLessThanOrEqual(2 * limit);
    if (limit > 16) expect(rejected.size).toBe(bad.length);
  });
  await fc.assert(property, { seed: 15, numRuns: 100 });
});
