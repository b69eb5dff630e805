// What --watch and the language server share: which files a run of the gate reads, and what may be kept of them.
import fs from "node:fs";
import path from "node:path";
import { liesIn, Memory } from "../files/memory.js";
import { Watcher } from "../files/watch.js";
import type { Finding } from "../findings/finding.js";
import type { ValidateOptions } from "../gate/validate.js";
import { isUrl } from "../source/location.js";
import { isYaml } from "../source/registry-files.js";
import { PROJECT_FILE, type ProjectConfig } from "./project-config.js";
import { WEAVER_FILE } from "./weaver-config.js";

export type PreparedGate = { readonly project: ProjectConfig; readonly options: ValidateOptions };

export type GatePlaces = {
  /** Where the search for the configuration starts. */
  readonly from?: string;
  /** More files to watch, such as the one that --config names. */
  readonly inputs?: readonly string[];
  /** The reports that each run writes, which must not start the next. */
  readonly outputs?: readonly string[];
};

const INPUT_FILE = /\.(ya?ml|json|rego|jq|lock)$/i;
/** Git writes `<ref>.lock` first, and then renames it. */
const GIT_REF = /\.git[\\/](?:.+[\\/])?(?:refs|reftable)[\\/].*(?<!\.lock)$/;

/** The folder above a pattern's first wildcard. */
const fixedPart = (pattern: string): string => pattern.replace(/[^/\\]*[*?{].*$/s, "") || ".";

/** Every place where a file of this name would be found first, up to the one where it is. */
function placesOf(name: string, folder: string): string[] {
  const file = path.join(folder, name);
  return fs.existsSync(file) || path.dirname(folder) === folder
    ? [file]
    : [file, ...placesOf(name, path.dirname(folder))];
}

/** The files that are named without being locations. Those tell of themselves as they are opened. */
function filesOf({ project, options }: PreparedGate): string[] {
  const { accepted, preprocessor, policies = [], data = [] } = options;
  const named = [project.file, accepted, preprocessor].filter((file) => file !== undefined);
  return [...named, ...policies.filter((policy) => !isUrl(policy)), ...data.map(fixedPart)];
}

/** A download that failed may work next time, though no file says so. */
export const isUnavailable = ({ id }: Finding): boolean => id === "dependency_unavailable";

function isPlainFile(file: string): boolean {
  try {
    return fs.lstatSync(file).isFile();
  } catch {
    return false;
  }
}

/** Each path is watched before it is read, so that an edit made during a run is not missed. */
export class GateInputs<Prepared extends PreparedGate> {
  readonly #memory = new Memory();
  readonly #watcher: Watcher;
  #paths = new Set<string>();
  #prepared?: Promise<Prepared>;

  constructor(
    private readonly prepare: () => Promise<Prepared>,
    private readonly places: GatePlaces,
  ) {
    const written = new Set(places.outputs?.map((file) => path.resolve(file)));
    this.#watcher = new Watcher((file) => (INPUT_FILE.test(file) || GIT_REF.test(file)) && !written.has(file));
  }

  /** The settings of the next run, whose options keep what they open and tell of what they read. */
  next(): Promise<Prepared> {
    this.#prepared ??= this.#prepareAnew();
    return this.#prepared;
  }

  /** Resolves to the files that have changed on the disk since it last did. */
  async changed(): Promise<string[]> {
    const files = await this.#watcher.changed();
    for (const file of files) {
      if (isYaml(file) && isPlainFile(file) && this.reads(file)) this.edited(file);
      else this.reset();
    }
    return files;
  }

  reads(file: string): boolean {
    return [...this.#paths].some((folder) => liesIn(file, folder));
  }

  /** Takes note that a YAML file has another text. */
  edited(file: string): void {
    this.#memory.forget(file);
  }

  /** Makes the next run read the configuration again, and open everything anew. */
  reset(): void {
    this.#prepared = undefined;
  }

  close(): void {
    this.#watcher.close();
  }

  async #prepareAnew(): Promise<Prepared> {
    const { from = ".", inputs = [] } = this.places;
    const configuration = [PROJECT_FILE, WEAVER_FILE].flatMap((name) => placesOf(name, path.resolve(from)));
    this.#memory.forget();
    this.#paths = new Set([...configuration, ...inputs.map((file) => path.resolve(file))]);
    this.#watcher.watch([...this.#paths]);
    const onPath = (file: string): void => {
      const full = path.resolve(file);
      if (!this.#paths.has(full)) this.#watcher.add([full]);
      this.#paths.add(full);
    };
    const prepared = await this.prepare();
    filesOf(prepared).forEach(onPath);
    const source = { ...prepared.options.source, onPath, memory: this.#memory };
    return { ...prepared, options: { ...prepared.options, source } };
  }
}
