import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { packageFile } from "../files/package-files.js";
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import type { SourceOptions } from "../source/checkout.js";
import { openLocation } from "../source/open-location.js";
import { Target, type TargetFolder } from "./target.js";
import { CONFIG_FILE, EMPTY_CONFIG, overridden, readConfigFile, type TargetConfig } from "./target-config.js";
import { isFolder, isInside } from "./tree.js";

export type TargetOptions = SourceOptions & {
  /** A folder, archive or git URL that holds targets, or a `registry` folder of them. By default `templates`. */
  readonly templates?: string;
  /** Read these, in order, instead of looking for weaver.yaml. */
  readonly configFiles?: readonly string[];
  /** Read the target's own weaver.yaml, and none above it. */
  readonly ownConfigOnly?: boolean;
  /** As `strict` in weaver.yaml. It does not apply to the built-in targets. */
  readonly strict?: boolean;
  /** The project's acronyms and text maps, which add to the target's. */
  readonly additions?: Partial<Pick<TargetConfig, "acronyms" | "text_maps">>;
};

const DEFAULT_TEMPLATES = "templates";

function targetsIn(root: string): string[] {
  return isFolder(root) ? fs.readdirSync(root).filter((name) => fs.existsSync(path.join(root, name, CONFIG_FILE))) : [];
}

/** The names of the targets that ship with semgate. */
export function builtInTargets(): string[] {
  return targetsIn(packageFile("templates")).sort();
}

async function findFolder(name: string, options: TargetOptions): Promise<TargetFolder & { isBuiltIn?: true }> {
  const { templates = DEFAULT_TEMPLATES, notify } = options;
  let own: string[] = [];
  if (options.templates !== undefined || isFolder(DEFAULT_TEMPLATES)) {
    const checkout = await openLocation(templates, options);
    const base = isFolder(path.join(checkout.path, "registry")) ? "registry" : "";
    const root = path.join(checkout.path, base);
    const folder = path.resolve(root, name);
    // A link among the user's own templates may lead anywhere; one that was downloaded may not.
    if (isFolder(folder) && (checkout.isLocal || isInside(checkout.path, folder))) {
      const label = (file: string) => checkout.label(path.relative(checkout.path, path.resolve(folder, file)));
      return { path: folder, label };
    }
    own = targetsIn(root);
  }
  const builtIn = builtInTargets();
  if (builtIn.includes(name)) {
    if (options.templates !== undefined) notify?.(`The templates have no target \`${name}\`: using the built-in one.`);
    const label = (file: string) => path.posix.join("semgate:templates", name, file);
    return { path: packageFile("templates", name), label, isBuiltIn: true };
  }
  const known = [...new Set([...own, ...builtIn])];
  const help =
    known.length > 0 ? `The targets are ${known.join(", ")}.` : "Name the folder of targets with --templates.";
  const message = name === "" ? "No target is named." : `There is no target \`${name}\`.`;
  throw new SemgateError(message, { help: didYouMean(name, known) ?? help });
}

/** From the weakest to the strongest: the user's own, then each folder down to the target's. */
function inheritedConfigFiles(folder: string): string[] {
  const parent = path.dirname(folder);
  const above = parent === folder ? [path.join(os.homedir(), ".weaver", CONFIG_FILE)] : inheritedConfigFiles(parent);
  return [...above, path.join(folder, CONFIG_FILE)];
}

/** The user's target of this name or, failing that, the built-in one. */
export async function openTarget(name: string, options: TargetOptions = {}): Promise<Target> {
  const folder = await findFolder(name, options);
  const { configFiles, additions, notify } = options;
  const own = path.join(folder.path, CONFIG_FILE);
  const nearby = folder.isBuiltIn || options.ownConfigOnly ? [own] : inheritedConfigFiles(folder.path);
  const found = configFiles && !folder.isBuiltIn ? [] : nearby.filter((file) => fs.existsSync(file));
  const layers = [
    ...found.map((file) => readConfigFile(file, folder.label(path.relative(folder.path, file)), notify)),
    ...(configFiles ?? []).map((file) => readConfigFile(file, undefined, notify)),
  ];
  const config = layers.reduce<TargetConfig>(overridden, EMPTY_CONFIG);
  return new Target(folder, {
    ...config,
    strict: config.strict || (options.strict && !folder.isBuiltIn),
    acronyms: [...config.acronyms, ...(additions?.acronyms ?? [])],
    text_maps: { ...config.text_maps, ...additions?.text_maps },
  });
}
