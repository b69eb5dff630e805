// The registries that the editor's folders and files belong to.
import path from "node:path";
import type { PreparedGate } from "../../config/gate-inputs.js";
import { PROJECT_FILE, type ProjectConfig } from "../../config/project-config.js";
import { isManifestName } from "../../definition/find-files.js";
import { cacheFolder } from "../../files/cache.js";
import { liesIn } from "../../files/memory.js";
import { displayPath } from "../../files/read.js";
import { allDependencies } from "../../resolve/versions.js";
import type { Shown } from "./diagnostics.js";
import { configuredRoot, findRoot } from "./find-root.js";
import { LiveRegistry } from "./live-registry.js";
import { OpenTexts } from "./open-texts.js";

export type GateSettings = {
  /** The gate as the command line would run it in a folder. */
  prepare(folder: string): Promise<PreparedGate>;
  /** Files that the settings come from, beside the nearest configuration. */
  readonly inputs?: readonly string[];
};

/** A baseline, waivers and accepted findings are about the configured registry, and not about one beside it. */
function aimedAt(root: string, { project, options }: PreparedGate): PreparedGate {
  const isConfigured = project.registry === undefined || configuredRoot(project) === root;
  const foreign = isConfigured ? {} : { baseline: undefined, waivers: undefined, accepted: undefined };
  return { project, options: { ...options, ...foreign, registry: displayPath(root) } };
}

export class Workspace {
  readonly open = new OpenTexts();
  readonly folders = new Set<string>();
  /** By root. */
  readonly #registries = new Map<string, LiveRegistry>();
  /** The root of the registry that each open file, and each folder with a configuration, belongs to. */
  readonly #roots = new Map<string, string>();
  #sorting: Promise<void> = Promise.resolve();

  constructor(
    private readonly settings: GateSettings,
    private readonly onJudged: () => void,
  ) {}

  /** Waits until it is known which registries there are. */
  async registries(): Promise<LiveRegistry[]> {
    await this.#sorting;
    return [...this.#registries.values()];
  }

  /** The file's own registry, or for a file of a downloaded dependency, one that depends on it. */
  async registryOf(file: string): Promise<LiveRegistry | undefined> {
    const dependsOnIt = ({ registry }: LiveRegistry): boolean =>
      [...allDependencies(registry?.dependencies ?? [])].some(({ checkout }) => liesIn(file, checkout.path));
    const all = await this.registries();
    return this.#registries.get(this.#roots.get(file) ?? "") ?? all.find(dependsOnIt);
  }

  /** What there is to show, and the version of each open file that it was found in. */
  results(): [shown: Shown[], versions: Map<string, number>] {
    const versions = [...this.#roots].flatMap(([file, root]) => {
      const version = this.#registries.get(root)?.versions.get(file);
      return version === undefined ? [] : [[file, version] as const];
    });
    return [[...this.#registries.values()].flatMap(({ shown }) => shown), new Map(versions)];
  }

  /** Takes note that a file was opened, edited or closed. */
  edited(file: string): void {
    for (const [root, live] of this.#registries) if (liesIn(file, root) || live.inputs.reads(file)) live.edited(file);
    if (this.open.has(file) !== this.#roots.has(file)) this.sort([file]);
  }

  /** Finds the registries of these files and folders, or of all, and keeps only those that something belongs to. */
  sort(places?: readonly string[]): void {
    this.#sorting = this.#sorting.then(async () => {
      for (const place of places ?? new Set([...this.#roots.keys(), ...this.folders, ...this.open.keys()])) {
        const root = await this.#rootOf(place);
        if (root === undefined) this.#roots.delete(place);
        else this.#roots.set(place, root);
        if (root !== undefined && !this.#registries.has(root)) this.#registries.set(root, this.#start(root, place));
        else this.onJudged();
      }
      const used = new Set(this.#roots.values());
      for (const [root, live] of this.#registries) {
        if (used.has(root)) continue;
        live.close();
        this.#registries.delete(root);
        this.onJudged();
      }
    });
  }

  async #rootOf(place: string): Promise<string | undefined> {
    const text = this.open.get(place)?.getText();
    if (text === undefined && !this.folders.has(place)) return undefined;
    if (liesIn(place, cacheFolder())) return undefined;
    const project = await this.settings.prepare(text === undefined ? place : path.dirname(place)).then(
      (prepared): ProjectConfig | undefined => prepared.project,
      () => undefined,
    );
    // The registry's own run reports a mistake in the configuration.
    if (!project && this.#roots.has(place)) return this.#roots.get(place);
    if (text === undefined) return project && configuredRoot(project);
    const top = [...this.folders].find((folder) => liesIn(place, folder));
    return findRoot(place, text, project ?? {}, top);
  }

  #start(root: string, place: string): LiveRegistry {
    const from = this.folders.has(place) ? place : path.dirname(place);
    const mayMoveRoots = (file: string): boolean => file.endsWith(".toml") || isManifestName(path.basename(file));
    return new LiveRegistry({
      open: this.open,
      from,
      inputs: this.settings.inputs,
      home: this.folders.has(place) ? path.join(place, PROJECT_FILE) : place,
      prepare: async () => aimedAt(root, await this.settings.prepare(from)),
      onJudged: this.onJudged,
      onChanged: (files) => files.some(mayMoveRoots) && this.sort(),
    });
  }
}
