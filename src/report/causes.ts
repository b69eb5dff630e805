// One edit can break many rules in many places. People see it once, with the rest beneath it.
import { counted } from "../findings/wording.js";
import type { ShownFinding } from "./shown-finding.js";

/**
 * Moves the findings of each cause beneath the one whose line is to be changed.
 * Only findings that count alike are joined, so nothing that fails the run hides beneath something that does not.
 */
export function groupByCause(findings: readonly ShownFinding[]): ShownFinding[] {
  const groups = new Map<unknown, [ShownFinding, ...ShownFinding[]]>();
  for (const [index, finding] of findings.entries()) {
    const { cause, level, waiver } = finding;
    const key = cause === undefined ? index : JSON.stringify([cause, level, waiver?.reason]);
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
  }
  return [...groups.values()].map((group) => {
    const lead = group.find(({ consequence }) => !consequence) ?? group[0];
    return group.length === 1 ? lead : { ...lead, beneath: group.filter((finding) => finding !== lead) };
  });
}

/** Every finding, each cause before what it has beneath it. */
export function ungrouped(findings: readonly ShownFinding[]): ShownFinding[] {
  return findings.flatMap((finding) => [finding, ...(finding.beneath ?? [])]);
}

/** What stands above the list, such as "3 findings follow from this". */
export function beneathTitle({ consequence, beneath = [] }: ShownFinding): string {
  const isOne = beneath.length === 1;
  return !consequence && beneath.every((finding) => finding.consequence)
    ? `${counted(beneath.length, "finding")} ${isOne ? "follows" : "follow"} from this`
    : `${counted(beneath.length, "more finding")} ${isOne ? "has" : "have"} the same cause`;
}

const MAX_LISTED = 25;

/** A row for each finding beneath one, and for a very long list a last row that counts the rest. */
export function beneathRows({ beneath = [] }: ShownFinding, row: (finding: ShownFinding) => string): string[] {
  const listed = beneath.length > MAX_LISTED + 1 ? beneath.slice(0, MAX_LISTED) : beneath;
  const rest = beneath.length - listed.length;
  return [...listed.map(row), ...(rest > 0 ? [`and ${rest} more, which --format short lists`] : [])];
}
