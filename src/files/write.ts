import fs from "node:fs";
import path from "node:path";
import { causeOf, SemgateError } from "../findings/semgate-error.js";

/** A name beside `file` that no other run uses, for content that is renamed into place once whole. */
export function temporarySibling(file: string): string {
  return path.join(path.dirname(file), `.semgate-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

const ABANDONED_MS = 10 * 60 * 1000;
const swept = new Set<string>();

/** A run that is killed as it writes cannot remove its temporary file, so a later one that writes there does. */
function removeAbandoned(folder: string): void {
  if (swept.has(folder)) return;
  swept.add(folder);
  try {
    for (const name of fs.readdirSync(folder).filter((entry) => /^\.semgate-\d+-\w*\.tmp$/.test(entry))) {
      const file = path.join(folder, name);
      if (Date.now() - fs.lstatSync(file).mtimeMs > ABANDONED_MS) fs.rmSync(file);
    }
  } catch {
    // It is another user's, or another run was first.
  }
}

const RENAME_PAUSES_MS = process.platform === "win32" ? [10, 50, 200, 500] : [];

/** Windows refuses to replace a file that is open, as a new one often is for a moment in a virus scanner. */
export function moveIntoPlace(temporary: string, target: string, pauses = RENAME_PAUSES_MS): void {
  try {
    fs.renameSync(temporary, target);
  } catch (error) {
    const [pause, ...later] = pauses;
    const isHeld = ["EPERM", "EACCES", "EBUSY"].includes((error as NodeJS.ErrnoException).code ?? "");
    if (!isHeld || pause === undefined) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    moveIntoPlace(temporary, target, later);
  }
}

/** Writes a file whole or not at all, creating its folder. Links are followed and the file's mode is kept. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, cannot be replaced.
    if (existing && !existing.isFile()) {
      fs.writeFileSync(file, content);
      return;
    }
    const target = existing ? fs.realpathSync(file) : file;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    temporary = temporarySibling(target);
    fs.writeFileSync(temporary, content, { mode: existing?.mode });
    moveIntoPlace(temporary, target);
    removeAbandoned(path.dirname(target));
  } catch (error) {
    if (temporary && fs.existsSync(temporary)) fs.rmSync(temporary);
    // Where a file stands in a folder's place, Node 24 and Windows say only that the folder to be made exists.
    const { code, syscall } = error as NodeJS.ErrnoException;
    const cause = code === "EEXIST" && syscall === "mkdir" ? "not a directory" : causeOf(error);
    throw new SemgateError(`Cannot write ${file}: ${cause}.`, { cause: error });
  }
}
