import { printable } from "../findings/printable.js";
import { oneLine } from "../findings/wording.js";
import { fails } from "../verdict/report.js";
import type { Outcome, ShownFinding } from "./outcome.js";
import { fromRepositoryRoot, type RepositoryPlace, repositoryPlacer } from "./repository-place.js";
import { placeOf } from "./shown-finding.js";
import { fullMessage, groupByRule, verdictOf } from "./verdict.js";

const escapeData = (text: string): string => printable(text).replace(/[%\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

/** A GitHub Actions workflow command, such as `::error file=a.yaml,line=3::message`. */
export function workflowCommand(
  name: "error" | "warning" | "notice",
  properties: Readonly<Record<string, string | number | undefined>>,
  message: string,
): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escapeProperty(String(value))}`,
  );
  return `::${name}${pairs.length > 0 ? " " : ""}${pairs.join(",")}::${escapeData(message)}`;
}

function annotation(finding: ShownFinding, place: RepositoryPlace | undefined, { failOn }: Outcome): string {
  const isMinor = finding.waiver || finding.level === "information";
  const name = fails(finding, failOn) ? "error" : isMinor ? "notice" : "warning";
  const { line, column, end_column } = place?.region ?? {};
  const properties = { file: place?.file, line, col: column, endColumn: end_column, title: finding.id };
  const origin = finding.location && !place?.region ? `\nAt ${placeOf(finding)}.` : "";
  return workflowCommand(name, properties, fullMessage(finding) + origin);
}

/** GitHub shows only the first few annotations of a step, so the most severe come first. */
export function githubReport(outcome: Outcome): string {
  const [place, renamed] = [repositoryPlacer(outcome.registry), fromRepositoryRoot(outcome.registry)];
  const annotations = groupByRule(outcome.findings)
    .flatMap(({ findings }) => findings)
    .map((finding) => annotation(renamed(finding), finding.location && place(finding.location), outcome));
  const { word, reason } = verdictOf(outcome);
  return `${[...annotations, printable(oneLine([`${word}: ${reason}`, ...outcome.remarks].join(" ")))].join("\n")}\n`;
}
