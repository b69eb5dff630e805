import { LOAD_PROBLEMS } from "../definition/problems.js";
import type { Finding } from "../findings/finding.js";
import { counted } from "../findings/wording.js";
import { getOwn } from "../json/value.js";
import type { FailOn, Report, VersionVerdict } from "../verdict/report.js";
import { groupByCause } from "./causes.js";
import type { ShownFinding } from "./shown-finding.js";

export type { ShownFinding };

/** What every format is made from, whichever command judged. */
export type Outcome = {
  /** The command, such as `validate`. */
  readonly command: string;
  readonly passed: boolean;
  readonly failOn: FailOn;
  /** One for each cause. */
  readonly findings: readonly ShownFinding[];
  /** The registry's location. Formats that demand a file use it for findings that have none. */
  readonly registry: string;
  /** Sentences on what was judged, shown with the verdict. */
  readonly remarks: readonly string[];
  /** What a newcomer can do next, shown after the verdict in a terminal. */
  readonly hints?: readonly string[];
};

const HINTS = [
  "`semgate explain <rule>` says why a rule exists.",
  "To allow a finding, add a waiver to semgate.toml; `semgate accept` allows all of today's.",
];

function describeBump({ needed_bump, baseline, current }: VersionVerdict): string {
  const step = baseline === current ? `stays at ${current}` : `goes from ${baseline} to ${current}`;
  const versions = baseline && current ? ` (the manifest ${step})` : "";
  if (needed_bump === "none") return "Nothing changed that needs a new version.";
  return `The change needs a ${needed_bump} version bump${versions}.`;
}

const stopsResolution = ({ id, level }: Finding): boolean =>
  level === "violation" && getOwn(LOAD_PROBLEMS, id)?.level === "violation";

export function outcomeOf({ passed, findings, summary }: Report): Outcome {
  const { registry, baseline, version, fail_on: failOn } = summary;
  const outcome = { command: "validate", passed, failOn, findings: groupByCause(findings), registry };
  if (!passed && findings.some(stopsResolution)) {
    const remark = `\`${registry}\` cannot be resolved, so most rules did not run. More may be found once it can.`;
    // These errors fail the run whatever --fail-on says, and nothing waives them.
    return { ...outcome, failOn: failOn === "none" ? "violation" : failOn, remarks: [remark] };
  }
  const checked =
    baseline === undefined
      ? `Checked \`${registry}\` without a baseline, so compatibility was not judged.`
      : `Checked \`${registry}\` against \`${baseline}\`.`;
  const remarks = version ? [checked, describeBump(version)] : [checked];
  if (summary.fixable) remarks.push(`${counted(summary.fixable, "finding")} can be fixed by \`semgate fix\`.`);
  return { ...outcome, remarks, hints: passed ? [] : HINTS };
}
