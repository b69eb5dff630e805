import { oneLine } from "../findings/wording.js";
import { fails } from "../verdict/report.js";
import { type Markup, markup } from "./markup.js";
import type { Outcome, ShownFinding } from "./outcome.js";
import { withRepositoryPaths } from "./repository-place.js";
import { findingText } from "./text.js";
import { describeExcuse, groupByRule, verdictOf } from "./verdict.js";

function result(finding: ShownFinding, { failOn }: Outcome): Markup {
  if (finding.waiver) return markup`<skipped message="${oneLine(describeExcuse(finding.waiver))}"/>`;
  if (!fails(finding, failOn)) return markup`<system-out>${findingText(finding)}</system-out>`;
  return markup`<failure type="${finding.level}" message="${oneLine(finding.message)}">${findingText(finding)}</failure>`;
}

function totals(findings: readonly ShownFinding[], { failOn }: Outcome, extra = { tests: 0, failures: 0 }): Markup {
  const failures = findings.filter((finding) => fails(finding, failOn)).length + extra.failures;
  const skipped = findings.filter(({ waiver }) => waiver).length;
  return markup`tests="${findings.length + extra.tests}" failures="${failures}" errors="0" skipped="${skipped}"`;
}

/** A suite for each rule and a case for each finding. The verdict is a case too, so that a clean run is not empty. */
export function junitReport(judged: Outcome): string {
  const outcome = withRepositoryPaths(judged);
  // CI systems merge cases of the same name.
  const seen = new Map<string, number>();
  const testCase = (finding: ShownFinding): Markup => {
    const { id, subject, location } = finding;
    const name = oneLine(`${subject.kind} ${subject.name}`);
    const count = (seen.get(`${id} ${name}`) ?? 0) + 1;
    seen.set(`${id} ${name}`, count);
    const place = location && markup` file="${location.file}" line="${location.line}"`;
    const attributes = markup`classname="${id}" name="${name}${count > 1 && ` (${count})`}"${place}`;
    return markup`    <testcase ${attributes}>${result(finding, outcome)}</testcase>\n`;
  };
  const suites = groupByRule(outcome.findings).map(
    ({ id, findings }) =>
      markup`  <testsuite name="${id}" ${totals(findings, outcome)}>\n${findings.map(testCase)}  </testsuite>\n`,
  );
  const { word, reason } = verdictOf(outcome);
  const verdict = { tests: 1, failures: outcome.passed ? 0 : 1 };
  const failure = !outcome.passed && markup`<failure message="${word}: ${reason}"/>`;
  const name = `semgate ${outcome.command}`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="${name}" ${totals(outcome.findings, outcome, verdict)}>
  <testsuite name="${name}" ${totals([], outcome, verdict)}>
    <testcase classname="${name}" name="verdict">${failure}<system-out>${outcome.remarks.join("\n")}</system-out></testcase>
  </testsuite>
${suites}</testsuites>
`.text;
}
