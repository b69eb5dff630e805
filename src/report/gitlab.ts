import type { Level } from "../findings/finding.js";
import { oneLine } from "../findings/wording.js";
import { beneathTitle } from "./causes.js";
import { fingerprinter } from "./fingerprint.js";
import { jsonReport } from "./json.js";
import type { Outcome } from "./outcome.js";
import { fromRepositoryRoot, requiredPlacer } from "./repository-place.js";
import { fullMessage } from "./verdict.js";

const SEVERITIES: Readonly<Record<Level, string>> = { violation: "major", improvement: "minor", information: "info" };

/** GitLab's Code Quality report. It has no suppressions, so a waived finding is listed as `info`. */
export function gitlabReport({ findings, registry }: Outcome): string {
  const fingerprint = fingerprinter();
  const [place, renamed] = [requiredPlacer(registry), fromRepositoryRoot(registry)];
  const issues = findings.map((found) => {
    const [finding, { file, region }] = [renamed(found), place(found.location)];
    return {
      check_name: finding.id,
      description: oneLine(
        `${fullMessage({ ...finding, beneath: undefined })} ${finding.beneath ? `${beneathTitle(finding)}.` : ""}`,
      ),
      fingerprint: fingerprint(finding),
      severity: finding.waiver ? "info" : SEVERITIES[finding.level],
      location: { path: file, lines: { begin: region?.line ?? 1 } },
    };
  });
  return jsonReport(issues);
}
