import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { validate } from "../../src/gate/validate.js";
import { workspace } from "../support/workspace.js";
import { BREAKING_EDITS, HARMLESS_EDITS } from "./random-edits.js";
import { picker, randomRegistry, writeRegistry } from "./random-registry.js";

const SEED = 20261220;

/** Each side gets its own order, files and syntax, so every run is also a rewrite. */
async function judge(before, after, pick) {
  const sides = { baseline: writeRegistry("old", before, pick), current: writeRegistry("new", after, pick) };
  const root = workspace({ ...sides.baseline.files, ...sides.current.files });
  const { findings, summary } = await validate({
    registry: path.join(root, "new"),
    baseline: path.join(root, "old"),
    ruleSets: ["compatibility"],
  });
  const shown = findings.map(({ id, subject, location }) => ({
    id,
    subject,
    line: `${path.relative(root, location.file)}:${location.line}`,
    inBaseline: location.baseline ?? false,
  }));
  return { findings: shown, bump: summary.version?.needed_bump, ...sides };
}

describe("a breaking edit is caught by its rule alone, at its line", () => {
  for (const [index, { title, suits, apply, rules, tag, inBaseline }] of BREAKING_EDITS.entries()) {
    test(title, async () => {
      const property = fc.asyncProperty(picker, async (pick) => {
        const before = randomRegistry(pick);
        const after = structuredClone(before);
        const candidates = after.filter(suits);
        const target = candidates[pick(candidates.length)];
        apply(target, after);
        const { findings, bump, baseline, current } = await judge(before, after, pick);
        const { kind, name } = target;
        const { lines } = inBaseline ? baseline : current;
        const line = lines.get(`${kind} ${name} ${tag}`) ?? lines.get(`${kind} ${name} ${tag.split("/")[0]}`);
        expect(findings).toEqual(rules.map((id) => ({ id, subject: { kind, name }, line, inBaseline })));
        expect(bump).toBe("major");
      });
      await fc.assert(property, { seed: SEED + index, numRuns: 1, endOnFailure: true });
    });
  }
});

test("reordering, moving and rewriting change nothing", async () => {
  const property = fc.asyncProperty(picker, async (pick) => {
    const registry = randomRegistry(pick);
    expect(await judge(registry, registry, pick)).toMatchObject({ findings: [], bump: "none" });
  });
  await fc.assert(property, { seed: SEED, numRuns: 10, endOnFailure: true });
});

test("no harmless edits raise a compatibility finding", async () => {
  const property = fc.asyncProperty(picker, async (pick) => {
    const before = randomRegistry(pick);
    const after = structuredClone(before);
    for (let count = 1 + pick(12); count > 0; count--) {
      HARMLESS_EDITS[pick(HARMLESS_EDITS.length)](after[pick(after.length)], after);
    }
    expect((await judge(before, after, pick)).findings).toEqual([]);
  });
  await fc.assert(property, { seed: SEED, numRuns: 15, endOnFailure: true });
});
