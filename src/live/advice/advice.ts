import type { Level, Subject } from "../../findings/finding.js";
import type { Json } from "../../json/value.js";
import type { PolicyFinding } from "../../policy/policy-finding.js";
import type { Excuse } from "../../verdict/report.js";
import type { MatchInfo } from "../match/match.js";

/** One finding on one piece of a sample, as Weaver's reports hold it. */
export type Advice = PolicyFinding & { readonly type: "PolicyFinding" };

export type AdviceResult = {
  readonly all_advice: readonly Advice[];
  readonly highest_advice_level: Level | null;
  /** Present where matchers are configured. */
  readonly match_info?: MatchInfo;
};

/** What a rule said, before it is tied to a signal and before filters and overrides. */
export type Judgement = {
  readonly id: string;
  readonly level: Level;
  readonly message: string;
  readonly context: Json;
  readonly help?: string;
  /** What the finding is about, where that is not the piece itself. */
  readonly subject?: Subject;
  /** The name is not in the registry, so one that is may be suggested. */
  readonly unknown?: boolean;
  readonly signal_type?: string | null;
  readonly signal_name?: string | null;
  /** Kept here once grouping has worked it out: the pieces that share a judgement also share its subject. */
  grouping?: { readonly scope?: string; readonly key: string; readonly waiver?: Excuse };
};
