import fs from "node:fs";
import path from "node:path";
import glob from "fast-glob";
import { PROJECT_FILE } from "../config/project-config.js";
import { readConfig } from "../config/read-config.js";
import { WEAVER_FILE } from "../config/weaver-config.js";
import { readText } from "../files/read.js";
import { findUpwards } from "../source/find-upwards.js";
import { parseLocation, withoutCredentials } from "../source/location.js";
import { holdsRegistry } from "../source/registry-files.js";
import { findRegistry } from "./find-registry.js";

export const POLICY_FOLDER = "policies";

/** What a project has before `init`. */
export type Survey = {
  /** Relative to the project, or a URL. */
  readonly registry: string;
  readonly hasRegistry: boolean;
  /** Whether a configuration file already names the registry. */
  readonly isRegistryConfigured: boolean;
  /** `unlisted` is a folder of registry policies that no configuration names yet. */
  readonly policies: "none" | "unlisted" | "other";
  /** Whether the unlisted policies read version 2 of the resolved document. */
  readonly readsV2: boolean;
};

export const relativePath = (from: string, to: string): string =>
  path.relative(from, to).split(path.sep).join("/") || ".";

function regoIn(folder: string): string[] {
  const options = { ignore: ["**/node_modules"], suppressErrors: true, followSymbolicLinks: false, absolute: true };
  return glob.sync("**/*.rego", { ...options, cwd: folder }).map((file) => readText(file));
}

function surveyRegistry(root: string, named?: string, configured?: string): Pick<Survey, "registry" | "hasRegistry"> {
  const location = named ?? configured;
  if (location !== undefined && parseLocation(location).kind !== "path") {
    return { registry: named ?? withoutCredentials(location), hasRegistry: true };
  }
  const found = (): string => (fs.existsSync(root) && findRegistry(root)) || "model";
  const folder = path.resolve(root, named ?? (configured === undefined ? found() : path.resolve(configured)));
  return { registry: relativePath(root, folder), hasRegistry: fs.existsSync(folder) && holdsRegistry(folder) };
}

export async function surveyProject(root: string, namedRegistry?: string): Promise<Survey> {
  // A semgate.toml further up will no longer be the nearest, but a .weaver.toml will.
  const own = path.join(root, PROJECT_FILE);
  const files = { project: fs.existsSync(own) ? own : undefined, weaver: findUpwards(WEAVER_FILE, root) };
  const { project } = await readConfig(files, () => {});
  const registry = surveyRegistry(root, namedRegistry, project.registry);
  const rego = regoIn(path.join(root, POLICY_FOLDER));
  const isSettled =
    Boolean(project.file || project.policies?.length) || regoIn(path.resolve(root, registry.registry)).length > 0;
  const judgesRegistries = rego.some((text) => /^\s*package\s+(?:\w+_resolution|semgate)\b/m.test(text));
  return {
    ...registry,
    isRegistryConfigured: namedRegistry === undefined && project.registry !== undefined,
    policies: isSettled || (rego.length > 0 && !judgesRegistries) ? "other" : judgesRegistries ? "unlisted" : "none",
    readsV2: rego.some((text) => /\binput\.(?:registry|refinements)\b/.test(text)),
  };
}
