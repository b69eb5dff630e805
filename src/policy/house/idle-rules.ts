// A rule that nothing would ever evaluate must not look like one that found nothing.
import { SemgateError } from "../../findings/semgate-error.js";
import { closest } from "../../findings/suggest.js";
import type { RuleSet } from "../lower/read-rules.js";
import { isStageDeny } from "../lower/stage-entries.js";
import type { Rule } from "../rego/ast.js";
import type { RegoFile } from "../rego/files.js";
import { isFindings, METADATA, neverRuns, setOf } from "./declarations.js";

const ONLY_OURS =
  /^#\s*METADATA\s*$[\s\S]*^#\s+level\s*:|\binput\.(?:changes|baseline|registry\.definitions)\b|\bdata\.semgate\./m;

/** `used` are the rules that a house rule or a `deny` reaches. */
export function refuseIdleRules({ own }: RuleSet, used: ReadonlySet<Rule>, files: readonly RegoFile[]): void {
  const idle = own.filter((rule) => !used.has(rule) && !rule.at.file.endsWith("_test.rego"));
  // A library of policies for Weaver may have `findings` that this run has no use for.
  const isMeantAsRule = ({ package: path, at }: Rule): boolean =>
    path[0] === "semgate" ||
    !own.some(isStageDeny) ||
    files.some(({ file, text }) => file === at.file && ONLY_OURS.test(text));
  const stray = idle.find((rule) => isFindings(rule) && isMeantAsRule(rule));
  if (stray) throw neverRuns(stray);

  const inUse = new Set([...used].map((rule) => rule.package.join(".")));
  const isMisnamed = ({ name, package: path }: Rule): boolean =>
    !inUse.has(path.join(".")) || closest(name, ["findings"]) !== undefined;
  const misnamed = idle.find((rule) => setOf(rule.package) && rule.kind === "contains" && isMisnamed(rule));
  if (!misnamed) return;
  throw new SemgateError(`Nothing uses \`${misnamed.name}\`, so it would never be checked.`, {
    location: misnamed.at,
    help: `A rule reports through \`findings\`.${inUse.has(misnamed.package.join(".")) ? "" : ` ${METADATA}`}`,
  });
}
