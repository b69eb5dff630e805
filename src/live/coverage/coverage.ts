import type { Keyed, Level } from "../../document/normalized-types.js";
import type { SignalKind } from "../match/match.js";

export type SignalCoverage = {
  readonly kind: SignalKind;
  readonly name: string;
  /** Spans, events, or data points. A metric without data points counts as one. */
  readonly count: number;
  readonly expected?: true;
  /** For a signal that came, each attribute that it lists, and how many of them carried it. */
  readonly attributes?: Keyed<{ readonly level: Level; readonly count: number }>;
};

/** Spans of one name that follow no definition, or no single one. */
export type UnmatchedSpans = {
  readonly scope?: string;
  readonly kind: string;
  readonly name: string;
  /** The definitions that fit equally well. */
  readonly candidates?: readonly string[];
  readonly count: number;
};

export type Coverage = {
  /** By kind and name. A deprecated signal is listed only if it came. */
  readonly signals: readonly SignalCoverage[];
  readonly unmatched_spans: readonly UnmatchedSpans[];
  /** How many more unmatched spans there were than the limit on names lets the list hold. */
  readonly unlisted_spans: number;
  /** The percentage of the expected signals that must come. Without it, all must. */
  readonly minimum?: number;
};
