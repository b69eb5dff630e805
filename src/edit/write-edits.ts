import fs from "node:fs";
import path from "node:path";
import { decodeText, displayPath, encodeLike, readBytes } from "../files/read.js";
import { temporarySibling } from "../files/write.js";
import { causeOf, SemgateError } from "../findings/semgate-error.js";
import type { FileEdit } from "./file-edit.js";

type Staged = { readonly target: string; readonly fresh: string; readonly backup?: string };

/** Writes the new content beside the file, and a copy of the old, so that only renames are left to do. */
function stage({ file, before, after }: FileEdit, leftovers: string[]): Staged {
  const original = fs.existsSync(file) ? readBytes(file) : undefined;
  if ((original && decodeText(original, displayPath(file))) !== before) {
    throw new Error("it has changed since it was read");
  }
  const target = original ? fs.realpathSync(file) : file;
  // A rename would replace a file that its owner made read-only.
  if (original) fs.accessSync(target, fs.constants.W_OK);
  const madeFolder = fs.mkdirSync(path.dirname(target), { recursive: true });
  if (madeFolder) leftovers.push(madeFolder);
  const written = (content: string | Buffer): string => {
    const temporary = temporarySibling(target);
    leftovers.push(temporary);
    fs.writeFileSync(temporary, content);
    if (original) fs.chmodSync(temporary, fs.statSync(target).mode);
    return temporary;
  };
  return {
    target,
    fresh: written(original ? encodeLike(original, after) : after),
    backup: original && written(original),
  };
}

/** Writes all the files or none. Each keeps its encoding, its byte-order mark and its mode, and links are followed. */
export function writeEdits(edits: readonly FileEdit[]): void {
  const leftovers: string[] = [];
  const replaced: Staged[] = [];
  let current = "";
  try {
    const staged = edits.map((edit) => {
      current = edit.file;
      return stage(edit, leftovers);
    });
    for (const file of staged) {
      current = file.target;
      fs.renameSync(file.fresh, file.target);
      replaced.push(file);
    }
  } catch (error) {
    for (const { target, backup } of replaced) {
      if (backup) fs.renameSync(backup, target);
      else fs.rmSync(target);
    }
    for (const leftover of leftovers) fs.rmSync(leftover, { recursive: true, force: true });
    const message = `Cannot write ${displayPath(current)}: ${causeOf(error)}. No file was changed.`;
    throw new SemgateError(message, { cause: error });
  }
  for (const { backup } of replaced) if (backup) fs.rmSync(backup);
}
