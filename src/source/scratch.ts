import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { causeOf, SemgateError } from "../findings/semgate-error.js";

const PREFIX = "semgate-copies-";
const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

let root: string | undefined;

function remove(folder: string): void {
  try {
    fs.rmSync(folder, { recursive: true, force: true });
  } catch {
    // It is another user's, or still in use.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

// A killed run cannot tidy up. Age is asked for too, since a run in another container has no process here.
function removeAbandoned(parent: string): void {
  for (const name of fs.readdirSync(parent)) {
    if (!name.startsWith(PREFIX)) continue;
    const folder = path.join(parent, name);
    const age = Date.now() - (fs.lstatSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
    if (age > WEEK_MS && !isRunning(Number.parseInt(name.slice(PREFIX.length), 10))) remove(folder);
  }
}

/** An empty folder that lasts as long as the process. Copies are never read from the cache in place. */
export function scratchFolder(): string {
  try {
    if (root === undefined || !fs.existsSync(root)) {
      const made = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), `${PREFIX}${process.pid}-`)));
      process.once("exit", () => remove(made));
      root = made;
      removeAbandoned(path.dirname(made));
    }
    return fs.mkdtempSync(`${root}${path.sep}`);
  } catch (error) {
    throw new SemgateError(`Cannot make a temporary folder in ${os.tmpdir()}: ${causeOf(error)}.`, {
      help: "Set TMPDIR to a folder that you can write to.",
    });
  }
}
