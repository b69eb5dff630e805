// What git can tell about a change that was accepted in a file of the work tree.
import fs from "node:fs";
import path from "node:path";
import { type GitContext, tryGit } from "./run-git.js";

const around = (file: string): GitContext => ({ folder: path.dirname(file), label: file });

/** A file as it is at HEAD. Empty if it was never committed. */
export async function committedText(file: string): Promise<string> {
  const real = fs.realpathSync.native(file);
  const { ok, stdout } = await tryGit(around(real), ["cat-file", "blob", `HEAD:./${path.basename(real)}`]);
  return ok ? stdout.toString() : "";
}

/** Whether `folder` changed twice between two commits of the repository of `file`, or git cannot tell. */
export async function mayHaveBeenUndone(file: string, folder: string, from = "", to = ""): Promise<boolean> {
  if (![from, to].every((commit) => /^[0-9a-f]+$/.test(commit))) return true;
  const count = ["--literal-pathspecs", "rev-list", "--count", "--full-history", "--no-merges", `${from}..${to}`];
  const { ok, stdout } = await tryGit(around(fs.realpathSync.native(file)), [...count, "--", folder]);
  return !ok || Number(stdout.toString()) > 1;
}
