import fc from "fast-check";
import { expect, test } from "vitest";
import { groupByCause, ungrouped } from "../../src/report/causes.ts";
import { githubReport } from "../../src/report/github.ts";
import { gitlabReport } from "../../src/report/gitlab.ts";
import { htmlReport } from "../../src/report/html/report.ts";
import { junitReport } from "../../src/report/junit.ts";
import { markdownReport } from "../../src/report/markdown.ts";
import { sarifReport } from "../../src/report/sarif.ts";
import { shortReport } from "../../src/report/short.ts";
import { textReport } from "../../src/report/text.ts";
import { fails } from "../../src/verdict/report.ts";
import { finding, many, outcome, SEEDED, waiver } from "./samples.js";

const lead = finding({ cause: "edit" });
const following = (count) => many(count, { id: "follows", cause: "edit", consequence: true });
const shown = outcome([...following(2), lead]);

test("text shows the cause, and beneath it what follows", () => {
  expect(textReport(shown)).toContain(
    [
      "  help: Keep `int`.",
      "  2 findings follow from this:",
      "    model/cart.yaml:14:15  Finding number 0. [follows]",
      "    model/cart.yaml:14:15  Finding number 1. [follows]",
      "",
      "Checked `model` without a baseline, so compatibility was not judged.",
      "Failed: 1 violation to fix. 2 more findings stem from it.",
    ].join("\n"),
  );
  expect(textReport(outcome([lead, ...following(40)]))).toContain("and 15 more, which --format short lists");
  expect(textReport(outcome([lead, { ...lead }]))).toContain("1 more finding has the same cause:");
});

test.each([
  ["github", githubReport, /^::error/gm],
  ["gitlab", gitlabReport, /check_name/g],
  ["junit", junitReport, /<failure type/g],
  ["markdown", markdownReport, /^- /gm],
  ["html", (each) => htmlReport(each, []), /<article/g],
  ["sarif", (each) => sarifReport(each, []), /ruleIndex/g],
])("%s has one entry for a cause, which names what follows", (format, render, entry) => {
  const text = render(shown);
  expect(text.match(entry)).toHaveLength(1);
  expect(text).toContain("2 findings follow from this");
  if (format !== "gitlab") expect(text).toContain("Finding number 1.");
});

test("short keeps a line for every finding, the cause first", () => {
  expect(shortReport(shown).match(/\[\w+\]$/gm)).toEqual([`[${lead.id}]`, "[follows]", "[follows]"]);
});

test("no finding is lost, and none that fails hides beneath one that does not", () => {
  const any = fc.record({
    cause: fc.constantFrom(undefined, "a", "b"),
    consequence: fc.boolean(),
    level: fc.constantFrom("violation", "improvement"),
    waiver: fc.constantFrom(undefined, waiver),
  });
  const property = fc.property(fc.array(any), (parts) => {
    const findings = parts.map((part, message) => finding({ ...part, message }));
    const groups = groupByCause(findings);
    expect(
      ungrouped(groups)
        .map(({ message }) => message)
        .sort(),
    ).toEqual([...parts.keys()].sort());
    for (const group of groups) {
      for (const each of group.beneath ?? []) {
        expect([each.cause, fails(each, "violation")]).toEqual([group.cause ?? "none", fails(group, "violation")]);
        expect(group.consequence && !each.consequence).toBe(false);
      }
    }
  });
  fc.assert(property, SEEDED);
});
