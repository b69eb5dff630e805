import type { Location } from "../../findings/finding.js";
import { counted } from "../../findings/wording.js";

export const SIGNAL_KINDS = ["span", "metric", "event"] as const;
export type SignalKind = (typeof SIGNAL_KINDS)[number];

/** What a piece of a sample is compared with. Rules read it as `input.match`. */
export type Match = {
  /** The kind of signal that the piece lies in, whether or not it has a definition. */
  readonly kind?: SignalKind;
  /** The name of the signal's definition, and how that was found. */
  readonly name?: string;
  readonly by?: "name" | "attributes" | "matcher";
  /** The other span definitions that fit as well. */
  readonly rivals?: readonly string[];
  /** The attribute groups that matchers added, in order, and those among them whose levels are enforced. */
  readonly groups?: readonly string[];
  readonly strict_groups?: readonly string[];
};

export const NO_MATCH: Match = {};

/** What the matchers made of a sample, as Weaver's reports hold it. */
export type MatchInfo = {
  readonly signal: string | null;
  readonly signal_matcher: string | null;
  readonly attribute_groups: readonly string[];
  readonly strict_attribute_groups: readonly string[];
  readonly entries: readonly {
    readonly matcher: string;
    readonly signal: string | null;
    readonly attribute_groups: readonly string[];
    readonly strict_attribute_groups: readonly string[];
    /** An earlier matcher had named the signal. */
    readonly ignored: boolean;
  }[];
  /** There are matchers for this type of sample, none applied, and it has no signal. */
  readonly unmatched: boolean;
  readonly signal_expected: boolean;
};

export type MatcherConfig = {
  readonly id: string;
  readonly sample_type: string;
  /** In CEL. Without it, the matcher applies to every sample of its type. */
  readonly when?: string;
  readonly signal?: string;
  readonly attribute_groups?: readonly string[];
  readonly strict_attribute_groups?: readonly string[];
  /** Where it is written. */
  readonly location?: Location;
};

/** How many samples a matcher applied to, and on how many its `when` failed. */
export type MatcherCounts = { readonly id: string; matched: number; errors: number; first_error: string | null };

export function matcherWarnings(counts: readonly MatcherCounts[] = []): string[] {
  return counts.flatMap(({ id, matched, errors, first_error }) => [
    ...(errors > 0
      ? [`The matcher \`${id}\` failed on ${counted(errors, "sample")}, first with: ${first_error}.`]
      : []),
    ...(matched === 0 ? [`The matcher \`${id}\` applied to no sample.`] : []),
  ]);
}
