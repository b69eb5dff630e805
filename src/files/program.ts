// Starts and ends the programs that users name, in the same way on every platform.
import { type ChildProcess, execFile, type SpawnOptions } from "node:child_process";
import crossSpawn from "cross-spawn";

/** On Windows, npm, gcloud and their like are `.cmd` scripts. This finds them, and keeps each argument as text. */
export function startProgram([program = "", ...args]: readonly string[], options: SpawnOptions): ChildProcess {
  return crossSpawn(program, args, options);
}

/** Windows has no signals, and ending a script's shell there would leave the program that it started running. */
export function endProgram(child: ChildProcess, signal: NodeJS.Signals): void {
  if (process.platform !== "win32") child.kill(signal);
  else if (child.exitCode === null) execFile("taskkill", ["/pid", String(child.pid), "/t", "/f"], () => child.kill());
}
