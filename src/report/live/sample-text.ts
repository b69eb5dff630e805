import { LEVELS } from "../../findings/finding.js";
import { printable } from "../../findings/printable.js";
import { stringifyJson } from "../../json/stringify.js";
import type { MatchInfo } from "../../live/match/match.js";
import { type Piece, PieceCollector } from "../../live/pieces.js";
import type { CountsByName, Statistics } from "../../live/tally/statistics.js";
import type { Sample } from "../../otlp/sample.js";
import { type Paint, painter } from "../color.js";
import { withCommas } from "./numbers.js";
import { statisticsRemarks } from "./outcome.js";
import { STANDING_STYLES, safeLine } from "./text-problems.js";

function headingOf({ type, node }: Piece): [label: string, name: string, detail: string] {
  switch (type) {
    case "attribute":
      return ["", node.name, node.value === null ? "" : `= ${stringifyJson(node.value)}`];
    case "span":
      return ["span", node.name, `(${node.kind})`];
    case "span_event":
      return ["span event", node.name, ""];
    case "metric":
      return ["metric", node.name, `(${node.instrument}, ${node.unit || "no unit"})`];
    case "log":
      return [node.event_name ? "event" : "log record", node.event_name, ""];
    case "instrumentation_scope":
      return ["instrumentation scope", node.name, node.version];
    case "profile":
      return ["profile", node.original_payload_format, ""];
    case "resource":
    case "span_link":
      return [type.replace("_", " "), "", ""];
    default: {
      const measure = "value" in node ? stringifyJson(node.value) : `count ${node.count}, sum ${node.sum ?? "unknown"}`;
      return [type === "exemplar" ? type : "data point", "", measure];
    }
  }
}

/** What each matcher contributed, or else what the sample's own name found. */
function matchLines({ signal, signal_matcher, signal_expected, entries }: MatchInfo, paint: Paint): string[] {
  const contributed = entries.flatMap(({ matcher, ignored, ...named }) =>
    Object.entries(named).flatMap(([field, names]) => {
      if (!names?.length) return [];
      const line = safeLine(`${matcher} -> ${field}: ${[names].flat().join(", ")}`);
      return [ignored && field === "signal" ? paint(`${line} (conflict, ignored)`, "red") : paint(line, "dim")];
    }),
  );
  if (signal_matcher !== null) return contributed;
  const style = signal === null && signal_expected ? "yellow" : "dim";
  return [paint(safeLine(`none -> signal: ${signal ?? "no match"}`), style), ...contributed];
}

function pieceLines(piece: Piece, depth: number, paint: Paint): string[] {
  const { all_advice = [], highest_advice_level: highest, match_info } = piece.node.live_check_result ?? {};
  const [label, name, detail] = headingOf(piece);
  const indent = "  ".repeat(depth);
  const words = [
    label && paint(label, "cyan", "bold"),
    name && paint(safeLine(name), highest ? STANDING_STYLES[highest] : "green"),
    safeLine(detail),
  ];
  return [
    indent + words.filter(Boolean).join(" "),
    ...(match_info ? matchLines(match_info, paint) : []).map((line) => `${indent}  ${line}`),
    ...all_advice.map(({ level, id, message }) => {
      return `${indent}  ${paint(`${level}:`, STANDING_STYLES[level])} ${safeLine(message)} ${paint(`[${safeLine(id)}]`, "dim")}`;
    }),
  ];
}

/** One checked sample as a tree, with the advice under each piece. */
export function sampleText(sample: Sample, color: boolean): string {
  const paint = painter(color);
  const pieces = new PieceCollector().collect([sample]);
  let holderDepth = -1;
  const lines = pieces.flatMap((piece, index) => {
    if (piece.type === "attribute") return pieceLines(piece, holderDepth + 1, paint);
    holderDepth = index === 0 ? 0 : piece.type === "exemplar" ? 2 : 1;
    return pieceLines(piece, holderDepth, paint);
  });
  return `${lines.join("\n")}\n`;
}

export function statisticsText(statistics: Statistics, color: boolean): string {
  const paint = painter(color);
  const width = withCommas(statistics.total_advisories).length + 2;
  const table = (title: string, rows: readonly (readonly [string, number])[]): string[] =>
    rows.length === 0
      ? []
      : [
          paint(title, "bold"),
          ...rows.map(([name, count]) => `${withCommas(count).padStart(width)}  ${safeLine(name)}`),
        ];
  const byLevel = (counts: CountsByName) =>
    LEVELS.toReversed().flatMap((level) => (counts[level] ? [[level, counts[level]] as const] : []));
  const byCount = Object.entries(statistics.advice_type_counts).sort((a, b) => b[1] - a[1]);
  const lines = [
    ...table("Advice by rule", byCount),
    ...table("Advice by level", byLevel(statistics.advice_level_counts)),
    ...table(
      "Matcher coverage",
      (statistics.matchers ?? []).map(({ id, matched, errors, first_error }) => [
        errors > 0 ? `${id}, which failed on ${withCommas(errors)}: ${first_error}` : id,
        matched,
      ]),
    ),
    ...statisticsRemarks(statistics).map(printable),
    `${withCommas(statistics.no_advice_count)} of ${withCommas(statistics.total_entities)} parts of the samples got no advice.`,
  ];
  return `\n${lines.join("\n")}\n`;
}
