// Which registry a file belongs to. This only reads files on this machine.
import fs from "node:fs";
import path from "node:path";
import type { ProjectConfig } from "../../config/project-config.js";
import { isManifestName } from "../../definition/find-files.js";
import { liesIn } from "../../files/memory.js";
import { readBytes } from "../../files/read.js";
import { findRegistry } from "../../scaffold/find-registry.js";
import { isUrl } from "../../source/location.js";
import { looksLikeRegistryFile } from "../../source/registry-files.js";

const IGNORED_FOLDER = /(?:^|[\\/])(?:\.[^\\/]|node_modules[\\/])/;

function orNothing<Value>(find: () => Value): Value | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}

/** Other tools have a `manifest.yaml` too. */
const hasManifest = (folder: string): boolean | undefined =>
  orNothing(() =>
    fs.readdirSync(folder).some((name) => isManifestName(name) && isManifest(readBytes(path.join(folder, name)))),
  );

const isManifest = (bytes: Buffer): boolean => looksLikeRegistryFile(bytes) || bytes.includes("repository_url");

function manifestFolder(folder: string): string | undefined {
  if (hasManifest(folder)) return folder;
  return path.dirname(folder) === folder ? undefined : manifestFolder(path.dirname(folder));
}

/** The registry that the configuration names, if it is a folder or a file here. */
export function configuredRoot({ registry }: ProjectConfig): string | undefined {
  return registry !== undefined && !isUrl(registry) && fs.existsSync(registry) ? path.resolve(registry) : undefined;
}

/** Whether the loader would read the file as a part of the registry at `root`. */
const isPartOf = (file: string, root: string | undefined): root is string =>
  root !== undefined && liesIn(file, root) && !IGNORED_FOLDER.test(path.relative(root, file));

/**
 * The configured registry, or else the nearest folder with a manifest. A file that has neither must look like
 * definitions, and then belongs where `init` would find its registry.
 */
export function findRoot(file: string, text: string, project: ProjectConfig, top?: string): string | undefined {
  const named = [configuredRoot(project), manifestFolder(path.dirname(file))].find((root) => isPartOf(file, root));
  if (named !== undefined || !looksLikeRegistryFile(Buffer.from(text))) return named;
  // The configuration of OpenTelemetry's SDKs has a `file_format` too.
  if (!/\bgroups["']?\s*:|definition\/\d|^version:/m.test(text)) return undefined;
  const home = project.file === undefined ? top : path.dirname(project.file);
  const found = home && orNothing(() => findRegistry(home));
  const root = home && found && path.resolve(home, found);
  return isPartOf(file, root) ? root : path.dirname(file);
}
