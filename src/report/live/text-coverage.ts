import type { Coverage } from "../../live/coverage/coverage.js";
import type { Paint } from "../color.js";
import { countOf, withCommas } from "./numbers.js";
import { attributeShare, cameAmong, describeCandidates } from "./signal-coverage.js";
import { safeLine } from "./text-problems.js";

const MAX_MATCHED = 20;
const MAX_UNMATCHED = 8;

type Row = { readonly count: number; readonly name: string; readonly detail?: string };

function table(title: string, rows: readonly Row[], most: number, paint: Paint): string[] {
  const shown = rows.length > most + 1 ? rows.slice(0, most) : rows;
  const width = Math.max(0, ...shown.map(({ count }) => withCommas(count).length));
  const lines = shown.map(({ count, name, detail }) => {
    const words = [paint(`${withCommas(count).padStart(width)}×`, "bold"), safeLine(name)];
    return `  ${[...words, ...(detail ? [paint(safeLine(detail), "dim")] : [])].join("  ")}`;
  });
  const rest = rows.length - shown.length;
  const more = rest > 0 ? [paint(`  and ${countOf(rest, "other")}; --format html lists them.`, "dim")] : [];
  return rows.length === 0 ? [] : [[paint(title, "bold"), ...lines, ...more].join("\n")];
}

/** Which definition the spans matched, and those that matched none. Nothing if the registry defines no spans. */
export function spanBlocks({ signals, unmatched_spans, unlisted_spans }: Coverage, paint: Paint): string[] {
  const definitions = signals.filter(({ kind }) => kind === "span");
  if (definitions.length === 0) return [];
  const matched = cameAmong(definitions).map((signal) => {
    const { seen, all } = attributeShare(signal);
    return { count: signal.count, name: signal.name, detail: `${seen} of ${countOf(all, "attribute")} seen` };
  });
  const unmatched = unmatched_spans.map((spans) => {
    const detail = [spans.kind, spans.scope && `from ${spans.scope}`, describeCandidates(spans)];
    return { count: spans.count, name: `\`${spans.name}\``, detail: detail.filter(Boolean).join(", ") };
  });
  const beyond = unlisted_spans > 0 ? [{ count: unlisted_spans, name: "with names beyond the report's limit" }] : [];
  return [
    ...table(
      "Spans by definition",
      matched.sort((a, b) => b.count - a.count),
      MAX_MATCHED,
      paint,
    ),
    ...table("Spans without a definition", [...beyond, ...unmatched], MAX_UNMATCHED, paint),
  ];
}
