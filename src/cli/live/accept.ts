import path from "node:path";
import type { ProjectConfig } from "../../config/project-config.js";
import { displayPath } from "../../files/read.js";
import { counted } from "../../findings/wording.js";
import { judgedNothing, type LiveReport } from "../../live/report.js";
import type { Flags, FlagValues } from "../command.js";
import { printAside } from "../terminal.js";

const ACCEPTED_FILE = "semgate-live-accepted.json";

export const ACCEPT_FLAGS = {
  accept: { type: "boolean", describe: "Write this run's problems to the file of accepted ones" },
  accepted: { type: "string", describe: `The file of accepted problems; ${ACCEPTED_FILE} if not given` },
} as const satisfies Flags;

export function acceptedFileOf(flags: FlagValues<typeof ACCEPT_FLAGS>, { file = ".", live_check }: ProjectConfig) {
  return flags.accepted ?? live_check?.accepted ?? path.join(path.dirname(file), ACCEPTED_FILE);
}

/** A run that broke off has not seen all the problems, and would drop the entries of the rest. */
export async function accept(found: LiveReport, file: string, notify: (message: string) => void): Promise<LiveReport> {
  if (found.summary.failures.length > 0 || judgedNothing(found.summary)) {
    printAside(`Nothing was accepted, and ${displayPath(file)} is as it was: the run was not complete.`);
    return found;
  }
  const { count, report } = (await import("../../live/accept.js")).acceptProblems(found, file);
  notify(`Accepted ${counted(count, "problem")} in ${displayPath(file)}.`);
  return report;
}
