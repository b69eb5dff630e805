import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseJson } from "../../src/json/parse.js";
import { stringifyJson } from "../../src/json/stringify.js";
import { startLiveCheck } from "../../src/live/live-check.js";
import { mergeReports } from "../../src/live/merge.js";
import { validate } from "../../src/schema/generated/live-report.js";
import { event, library, metric, resource, span } from "./support.js";

describe("merging", () => {
  const names = [
    "library.book.id",
    "library.book.format",
    "library.loan.days",
    "library.book.tag.a",
    "service.name",
    "__proto__",
    "tmp.a",
    "tmp.b",
    "u.1",
    "u.22",
    "u.x",
    "u.y",
  ];
  const values = fc.dictionary(fc.constantFrom(...names), fc.constantFrom("print", "x", "y", 1, true), { maxKeys: 5 });
  const batch = fc.tuple(fc.option(values), values, values, fc.constantFrom("a", "b"), fc.nat(2));
  const samplesOf = ([onResource, onSpan, onEvent, name]) => [
    ...(onResource ? [resource(onResource)] : []),
    span("server", onSpan, name),
    event(name === "a" ? "library.book.returned" : "other", onEvent),
    metric("library.loan.duration", "gauge", name),
  ];
  const limits = { tableRows: 4, problemsPerRule: 2 };
  const options = {
    limits,
    allowEmpty: true,
    expect: ["library.*"],
    waivers: [{ rule: "missing_attribute", subject: "tmp.*", reason: "soon" }],
  };

  async function received(batches) {
    const check = await startLiveCheck(library, options);
    for (const each of batches) check.check({ samples: samplesOf(each), selfContained: true });
    return parseJson(stringifyJson(check.report()));
  }
  const merged = (reports) =>
    mergeReports(
      reports.map((report) => ({ label: "r", report })),
      { limits },
    );

  test("the parts give the whole, in any order and grouping, beyond the limits too", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(batch, { maxLength: 12 }),
        fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
        async (batches, order) => {
          const whole = await received(batches);
          const parts = [];
          for (const replica of order)
            parts.push(await received(batches.filter((each) => each[4] === replica).reverse()));
          expect(validate(JSON.parse(JSON.stringify(whole)))).toBe(true);
          expect(stringifyJson(await merged(parts))).toBe(stringifyJson(whole));
          expect(stringifyJson(await merged([parts[2], await merged(parts.slice(0, 2))]))).toBe(stringifyJson(whole));
        },
      ),
      { seed: 21, numRuns: Number(process.env.FUZZ_RUNS ?? 10) },
    );
  }, 60_000);

  test("reports on different registries are refused", async () => {
    const report = await received([]);
    await expect(
      merged([report, { ...report, summary: { ...report.summary, registry_digest: "other" } }]),
    ).rejects.toThrow("different registries");
  });
});
