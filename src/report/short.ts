import { describeLocation } from "../findings/finding.js";
import { printable } from "../findings/printable.js";
import { oneLine } from "../findings/wording.js";
import { ungrouped } from "./causes.js";
import type { Outcome, ShownFinding } from "./outcome.js";
import { standingOf } from "./verdict.js";

function line(finding: ShownFinding): string {
  const { id, location, message, subject } = finding;
  const place = location ? describeLocation(location) : `${subject.kind} ${subject.name}`;
  return `${printable(oneLine(`${place}: ${standingOf(finding)}: ${message} [${id}]`))}\n`;
}

/** A line for each finding and nothing else, for grep and an editor's error list. */
export function shortReport({ findings }: Outcome): string {
  return ungrouped(findings).map(line).join("");
}
