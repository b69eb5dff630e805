// Builds semgate for the action, from no more packages than that takes.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { reportCouldNotRun } from "./could-not-run.mjs";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const run = (script, ...flags) =>
  spawnSync(process.execPath, [`scripts/${script}`, ...flags], { cwd, stdio: "inherit" }).status === 0;

function obstacle() {
  if (Number.parseInt(process.versions.node, 10) < 20) {
    return `semgate needs Node 20 or later, and the runner has ${process.version}. Put actions/setup-node before it.`;
  }
  if (!run("install-build-tools.mjs", "--without-types")) {
    return "npm could not install the packages that semgate needs. The job's log has its message.";
  }
  return run("build.mjs") ? undefined : "semgate could not be built. The job's log has the cause.";
}

const reason = obstacle();
if (reason) {
  reportCouldNotRun(reason);
  process.exitCode = 2;
}
