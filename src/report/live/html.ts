import type { LiveReport } from "../../live/report.js";
import type { Rule } from "../../verdict/rules.js";
import { rulesSection } from "../html/findings.js";
import { banner, htmlPage } from "../html/page.js";
import { markup } from "../markup.js";
import { COVERAGE_STYLE, coverageSection } from "./html-coverage.js";
import { PROBLEM_STYLE, problemsSection } from "./html-problems.js";
import { SIGNAL_STYLE, signalsSection, unmatchedSection } from "./html-signals.js";
import { liveOutcome } from "./outcome.js";
import { liveVerdict } from "./text.js";

export function liveHtmlReport(report: LiveReport, rules: readonly Rule[]): string {
  const { command, passed, remarks, findings } = liveOutcome(report);
  const { word, reason } = liveVerdict(report);
  const { coverage } = report;
  const sections = [
    ["findings", "Findings", problemsSection(report.findings, new Set(rules.map(({ id }) => id)))],
    ["signals", "Signals", coverage && signalsSection(coverage)],
    ["unmatched", "Spans without a definition", coverage && unmatchedSection(coverage)],
    ["coverage", "Namespaces", report.statistics ? coverageSection(report.statistics) : undefined],
    ["rules", "Rules", rulesSection(findings, rules)],
  ] as const;
  const links = sections.flatMap(([id, name, content]) => (content ? [[id, name] as const] : []));
  const heading = markup`<strong>${word}:</strong> ${reason}`;
  const body = [
    banner({ command, tone: passed ? "good" : "bad", heading, remarks, links }),
    sections.map(([, , content]) => content),
  ];
  return htmlPage({ title: `${word}: semgate ${command}`, body, style: PROBLEM_STYLE + COVERAGE_STYLE + SIGNAL_STYLE });
}
