import type { Comparison } from "../../diff/change.js";
import type { Rule } from "../../verdict/rules.js";
import { headline, releaseNames, tallyOf } from "../diff/groups.js";
import { markup } from "../markup.js";
import type { Outcome } from "../outcome.js";
import { withRepositoryPaths } from "../repository-place.js";
import { verdictOf } from "../verdict.js";
import { changesSection } from "./changes.js";
import { findingsSection, rulesSection } from "./findings.js";
import { banner, htmlPage } from "./page.js";

export function htmlReport(outcome: Outcome, rules: readonly Rule[], comparison?: Comparison): string {
  const { command, passed, findings } = withRepositoryPaths(outcome);
  const { word, reason } = verdictOf(outcome);
  const sections = [
    ["findings", "Findings", findingsSection(findings, rules)],
    ["changes", "Changed definitions", comparison && changesSection(comparison)],
    ["rules", "Rules", rulesSection(findings, rules)],
  ] as const;
  const top = banner({
    command,
    tone: passed ? "good" : "bad",
    heading: markup`<strong>${word}:</strong> ${reason}`,
    remarks: comparison?.changes.length ? [...outcome.remarks, headline(comparison)] : outcome.remarks,
    links: sections.filter(([, , content]) => content).map(([id, name]) => [id, name]),
  });
  return htmlPage({ title: `${word}: semgate ${command}`, body: [top, sections.map(([, , content]) => content)] });
}

export function diffHtml(comparison: Comparison): string {
  const { changes, summary } = comparison;
  const { from, to } = releaseNames(comparison);
  const top = banner({
    command: "diff",
    tone: summary.breaking > 0 ? "bad" : "good",
    heading: headline(comparison),
    remarks: [`From \`${from}\` to \`${to}\`${changes.length > 0 ? `: ${tallyOf(changes)}` : ""}.`],
  });
  return htmlPage({ title: `Changes from ${from} to ${to}`, body: [top, changesSection(comparison)] });
}
