import { describeLocation, type Finding } from "../findings/finding.js";
import { printable } from "../findings/printable.js";
import { oneLine } from "../findings/wording.js";
import type { Excuse } from "../verdict/report.js";

/** A finding of the gate or of live-check, whose subjects are of more kinds. */
export type ShownFinding = Omit<Finding, "subject"> & {
  readonly subject: { readonly kind: string; readonly name: string };
  readonly waiver?: Excuse;
  /** The other findings of the same cause. */
  readonly beneath?: readonly ShownFinding[];
};

/** The place, or the subject of a finding that has none. */
export function placeOf({ location, subject }: ShownFinding): string {
  const place = location ? describeLocation(location) : `${subject.kind} ${subject.name}`;
  return printable(oneLine(place)) + (location?.baseline ? " (baseline)" : "");
}

/** A finding as a row of a plain list. */
export function findingRow(finding: ShownFinding): string {
  return `${placeOf(finding)}  ${printable(oneLine(`${finding.message} [${finding.id}]`))}`;
}
