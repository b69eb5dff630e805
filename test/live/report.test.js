import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringifyJson } from "../../src/json/stringify.js";
import { startLiveCheck } from "../../src/live/live-check.js";
import { CappedTable } from "../../src/live/tally/capped-table.js";
import { coverageByNamespace } from "../../src/report/live/coverage.js";
import { liveHtmlReport } from "../../src/report/live/html.js";
import { sampleLayout } from "../../src/report/live/sample-layouts.js";
import { liveTextReport } from "../../src/report/live/text.js";
import { parseYaml } from "../../src/yaml/parse.js";
import { attribute, library, reportOn, resource, span, summarize } from "./support.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const levels = { extends_namespace: "off", invalid_format: "off", missing_namespace: "off" };

test("repeats are one problem with a count, an example and the fix", async () => {
  const samples = times(50, (index) =>
    span("client", { "library.book.id": `b${index}`, "library.book.format": `f${index}` }),
  );
  const { findings, summary } = await reportOn(library, [resource({ "service.name": "desk" }), ...samples], {
    filters: [{ signal_type: "resource", min_level: "violation", exclude: ["missing_attribute"] }],
  });
  expect(summary.counts).toEqual({ violation: 1, improvement: 0, information: 1, waived: 0 });
  expect(findings[0]).toMatchObject({
    id: "deprecated",
    count: 50,
    help: "Send `library.book.isbn` instead.",
    example: { service: "desk", signal_type: "span", signal_name: "work", value: '"b0"' },
    location: { line: 9 },
  });
  expect(findings[1]).toMatchObject({ id: "undefined_enum_variant", count: 50 });
});

test.each([
  ["library.loan.day", "library.loan.days"],
  ["libraryLoanDays", "library.loan.days"],
  ["library.book.idd", "library.book.isbn"],
])("%s suggests %s", async (name, meant) => {
  const { findings } = await reportOn(library, [attribute(name)], { levels });
  expect(findings.map(({ help }) => help)).toEqual([`Did you mean \`${meant}\`?`]);
});

describe("the verdict", () => {
  test("waived problems stay visible; expired and unused waivers are reported", async () => {
    const waiver = (subject, expires) => ({ rule: "missing_*", subject, reason: "soon", expires });
    const waivers = [waiver("tmp.*"), waiver("gone.*"), waiver("old.*", "2001-01-01")];
    const report = await reportOn(library, [attribute("tmp.a")], { waivers });
    expect(report.passed).toBe(true);
    expect(summarize(report)).toEqual([
      "missing_attribute tmp.a",
      "waiver_expired semgate.toml",
      "waiver_unused semgate.toml",
    ]);
    expect((await reportOn(library, [attribute("old.a")], { waivers })).passed).toBe(false);
  });

  test("what the limits leave out still counts, and can still be waived", async () => {
    const limits = { tableRows: 5, problemsPerRule: 3 };
    const samples = () => [...times(40, (index) => attribute(`user.n${index}`)), attribute("user.name")];
    const report = await reportOn(library, samples(), { limits });
    expect(report.findings.map(({ subject, count }) => `${subject.name} ${count}`)).toEqual([
      "user.n0 1",
      "user.n1 1",
      "user.name 1",
      "* 38",
    ]);
    expect(report.statistics.truncated).toEqual({
      limit: 5,
      unlisted: { advice_message_counts: 36, seen_non_registry_attributes: 36 },
    });
    expect(liveTextReport(report)).toContain("The statistics list only 5 rows");
    const waiving = (subject) =>
      reportOn(library, samples(), { limits, waivers: [{ rule: "*", subject, reason: "ids" }] });
    expect([(await waiving("user.n*")).passed, (await waiving("user.n3*")).passed]).toEqual([true, false]);
  });

  test("a run that judged nothing, or broke, does not pass", async () => {
    expect(liveTextReport(await reportOn(library, []))).toContain("Failed: No telemetry came");
    const check = await startLiveCheck(library, { allowEmpty: true, failOn: "none" });
    expect([check.report().passed, check.report(["The command failed."]).passed]).toEqual([true, false]);
  });
});

test("a capped table holds a bounded number of rows, with exact counts", () => {
  fc.assert(
    fc.property(
      fc.array(fc.string({ unit: fc.constantFrom("a", "b", "1"), maxLength: 3 }), { size: "large" }),
      (keys) => {
        const table = new CappedTable(4);
        for (const key of keys) {
          const row = table.get(key);
          if (row) row.count++;
          else table.insert(key, { count: 1 });
        }
        expect(new Set(keys.filter((key) => table.get(key))).size).toBeLessThan(8);
        const { rows, unlisted } = table.contents();
        for (const [key, { count }] of rows) expect(count).toBe(keys.filter((each) => each === key).length);
        expect(rows.reduce((sum, [, { count }]) => sum + count, unlisted)).toBe(keys.length);
      },
    ),
    { seed: 3 },
  );
});

test("coverage splits the namespace that holds most of a registry", async () => {
  const { statistics } = await reportOn(library, [attribute("library.book.tag.a"), attribute("library.book.isbn")]);
  const rows = coverageByNamespace(statistics).map(({ namespace, members }) => [
    namespace,
    members.filter(({ count }) => count).length,
    members.length,
  ]);
  expect(rows).toEqual([
    ["library.book", 2, 4],
    ["library.branch", 0, 1],
    ["library.loan", 0, 3],
  ]);
});

test("names and values stay text in the page and on the terminal", async () => {
  const report = await reportOn(library, [span("client", { "<img src=x>\u001b[2J": "</script>" }, "<b>")]);
  expect(liveHtmlReport(report, [])).not.toMatch(/<img|<b><|"<\/script>/);
  expect(liveHtmlReport(report, [])).toContain("&lt;img src=x&gt;");
  expect(liveTextReport(report)).not.toContain("\u001b");
});

test.each([0, 2])("a report of %i samples, written in parts, reads back whole", async (count) => {
  const samples = times(count, (index) => attribute(`a.n${index}`, "two\nlines"));
  const { statistics } = await reportOn(library, samples);
  const written = async (format) => {
    const layout = await sampleLayout(format, { streamed: false, color: false });
    return (
      samples.map((sample, index) => layout.sample(sample, index === 0)).join("") + layout.end(statistics, count === 0)
    );
  };
  expect(await written("json")).toBe(`${stringifyJson({ samples, statistics }, 2)}\n`);
  expect(parseYaml(await written("yaml"), "report")).toEqual({ samples, statistics });
});
