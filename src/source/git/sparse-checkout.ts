import fs from "node:fs";
import path from "node:path";
import { SemgateError } from "../../findings/semgate-error.js";
import { isYaml } from "../registry-files.js";
import type { Repository } from "./local-repository.js";
import { gitLines } from "./run-git.js";

/** The YAML files under `folder` that the branch has, but that a sparse checkout leaves out of the work tree. */
export async function filesLeftOut(repository: Repository, folder = ""): Promise<string[]> {
  if (!fs.existsSync(path.join(repository.gitFolder, "info/sparse-checkout"))) return [];
  const lines = await gitLines(repository, ["--literal-pathspecs", "ls-files", "-z", "-t", "--", folder || "."]);
  const skipped = lines.filter((line) => line.startsWith("S ")).map((line) => line.slice(2));
  return skipped.filter((file) => isYaml(file) && !fs.existsSync(path.join(repository.folder, file)));
}

/** What is left out would look removed, and a change in it would go unseen. */
export async function refusePartOfRegistry(repository: Repository, folder: string): Promise<void> {
  const isRead = (file: string): boolean => !/(?:^|\/)\./.test(file.slice(folder.length));
  const missing = (await filesLeftOut(repository, folder)).find(isRead);
  if (missing === undefined) return;
  throw new SemgateError(`This sparse checkout leaves out part of the registry, such as ${missing}.`, {
    help: `Check out all of it: \`git sparse-checkout ${folder ? `add ${folder}` : "disable"}\`.`,
  });
}
