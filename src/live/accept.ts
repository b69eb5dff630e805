import { AcceptedFindings } from "../verdict/accepted.js";
import { writeAccepted } from "../verdict/accepted-file.js";
import { isAboutWaivers } from "../verdict/weigh.js";
import { type LiveReport, liveReport } from "./report.js";
import { asAccepted, isLiveRule } from "./tally/excuses.js";
import type { Problem } from "./tally/problem.js";
import { byImportance } from "./tally/problem-table.js";

/** A share is no problem that stays the same, and what the limits leave out has no name to go by. */
const isAcceptable = (problem: Problem): boolean =>
  !problem.waiver && !problem.unlisted && problem.id !== "coverage_too_low" && !isAboutWaivers(problem);

/** Writes the problems of a report to `file`. Gives their number, and the report that the next such run will have. */
export function acceptProblems(report: LiveReport, file: string): { count: number; report: LiveReport } {
  const acceptable = report.findings.filter(isAcceptable);
  writeAccepted(file, acceptable.map(asAccepted), isLiveRule);
  const accepted = new AcceptedFindings(file, { ignoreMessages: true });
  const findings = report.findings.map((problem) =>
    isAcceptable(problem) ? { ...problem, waiver: accepted.excuseOf(asAccepted(problem)) } : problem,
  );
  const { counts: _, ...facts } = report.summary;
  return {
    count: acceptable.length,
    report: liveReport(findings.sort(byImportance), facts, report.statistics, report.coverage),
  };
}
