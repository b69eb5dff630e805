// What the text and the page say about the signals that came, and about the spans that follow no definition.
import { listed } from "../../findings/wording.js";
import type { Coverage, SignalCoverage, UnmatchedSpans } from "../../live/coverage/coverage.js";
import { SIGNAL_KINDS } from "../../live/match/match.js";
import { countOf, withCommas } from "./numbers.js";

const total = (rows: readonly { readonly count: number }[]): number => rows.reduce((sum, { count }) => sum + count, 0);

export const cameAmong = (signals: readonly SignalCoverage[]) => signals.filter(({ count }) => count > 0);

/** Such as `9 of 14 attributes`. Those that are sent only on request are counted only if they came. */
export function attributeShare({ attributes = {} }: SignalCoverage): { seen: number; all: number } {
  const counted = Object.values(attributes).filter(({ level, count }) => count > 0 || level !== "opt_in");
  return { seen: counted.filter(({ count }) => count > 0).length, all: counted.length };
}

export const describeCandidates = ({ candidates }: UnmatchedSpans): string | undefined =>
  candidates && `fits ${listed(candidates.map((name) => `\`${name}\``))} equally well`;

function spanRemark({ signals, unmatched_spans, unlisted_spans }: Coverage): string[] {
  const definitions = signals.filter(({ kind }) => kind === "span");
  const matched = total(definitions);
  const all = matched + total(unmatched_spans) + unlisted_spans;
  if (all === 0 || definitions.length === 0) return [];
  return [`Spans: ${withCommas(matched)} of ${withCommas(all)} matched a definition.`];
}

export function signalRemarks(coverage: Coverage): string[] {
  const shares = SIGNAL_KINDS.flatMap((kind) => {
    const signals = coverage.signals.filter((signal) => signal.kind === kind);
    const noun = kind === "span" ? "span definition" : kind;
    return signals.length > 0 ? [`${cameAmong(signals).length} of ${countOf(signals.length, noun)}`] : [];
  });
  const expected = coverage.signals.filter((signal) => signal.expected);
  const minimum = coverage.minimum === undefined ? "" : `; the minimum is ${coverage.minimum}%`;
  return [
    ...spanRemark(coverage),
    ...(shares.length > 0 ? [`Signals: ${listed(shares)} came.`] : []),
    ...(expected.length > 0
      ? [`Expected: ${cameAmong(expected).length} of ${countOf(expected.length, "signal")} came${minimum}.`]
      : []),
  ];
}
