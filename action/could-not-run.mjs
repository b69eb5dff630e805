// Tells the pull request why there is no verdict, since few people open a job's log.
import fs from "node:fs";

const TITLE = "semgate could not run";

export function reportCouldNotRun(reason) {
  const escaped = reason.replace(/[%\r\n]/g, encodeURIComponent);
  console.log(`::error title=${TITLE}::${escaped}`);
  // An indented block stays text, whatever the reason holds.
  const block = reason.replace(/^/gm, "    ");
  const { GITHUB_STEP_SUMMARY: summary } = process.env;
  if (summary) fs.appendFileSync(summary, `## ${TITLE}\n\nThe registry was not judged.\n\n${block}\n`);
}
