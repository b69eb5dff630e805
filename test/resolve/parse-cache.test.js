import { expect, test, vi } from "vitest";

const LARGE = 100_000;

/** The class as a new process has it. */
async function newRun() {
  vi.resetModules();
  return (await import("../../src/definition/parse-cache.js")).ParseCache;
}

/** Gives the digests that had to be parsed. */
function read(ParseCache, registry, digests) {
  const cache = new ParseCache(registry);
  const parsed = digests.filter((digest) => cache.get(digest, LARGE)?.digest !== digest);
  for (const digest of parsed) cache.set(digest, { digest });
  cache.save();
  return parsed;
}

test("a file that a registry shares with its baseline is parsed once, and stored with the first of them", async () => {
  const both = (run) => [read(run, "current", ["shared", "new"]), read(run, "baseline", ["shared", "old"])];
  expect(both(await newRun())).toEqual([["shared", "new"], ["old"]]);
  expect(both(await newRun())).toEqual([[], []]);
  expect(read(await newRun(), "baseline", ["shared", "old"])).toEqual(["shared"]);
  expect(read(await newRun(), "baseline", ["shared", "old"])).toEqual([]);
});
