import { type Finding, isAtLeast, type Level } from "../findings/finding.js";

/** The least level that fails a run. */
export type FailOn = Level | "none";

export type Bump = "major" | "minor" | "patch" | "none";

/** Why a finding does not count: a waiver covers it, or the file of accepted findings lists it. */
export type Excuse = {
  readonly kind: "waiver" | "accepted";
  readonly reason: string;
  /** The last day on which the waiver holds, as YYYY-MM-DD. */
  readonly expires?: string;
};

/** A finding with a `waiver` stays visible, but never fails the run. */
export type ReportFinding = Finding & { readonly waiver?: Excuse };

/** Findings by level, without the waived ones, which are counted apart. */
export type Counts = Readonly<Record<Level | "waived", number>>;

export type VersionVerdict = {
  /** The least bump that the changes since the baseline need. */
  readonly needed_bump: Bump;
  /** The versions in the two manifests, when they state one. */
  readonly baseline?: string;
  readonly current?: string;
};

export type Summary = {
  readonly counts: Counts;
  /** How many findings `semgate fix` takes on, if any. */
  readonly fixable?: number;
  readonly fail_on: FailOn;
  /** The locations as the user wrote them. */
  readonly registry: string;
  readonly baseline?: string;
  /** Present when the registry was compared with a baseline. */
  readonly version?: VersionVerdict;
};

/** What `validate --format json` prints; schemas/report.schema.json describes it. */
export type Report = {
  readonly format_version: 1;
  readonly passed: boolean;
  readonly findings: readonly ReportFinding[];
  readonly summary: Summary;
};

export function fails({ level, waiver }: Pick<ReportFinding, "level" | "waiver">, failOn: FailOn): boolean {
  return waiver === undefined && failOn !== "none" && isAtLeast(level, failOn);
}

export function countFindings(findings: readonly ReportFinding[]): Counts {
  const counts = { violation: 0, improvement: 0, information: 0, waived: 0 };
  for (const { level, waiver } of findings) counts[waiver ? "waived" : level]++;
  return counts;
}
