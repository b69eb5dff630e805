import fs from "node:fs";
import path from "node:path";
import { causeOf, SemgateError } from "../findings/semgate-error.js";
import { displayPath } from "./read.js";

/** An editor's save is several events. */
const SETTLE_MILLISECONDS = 15;

/** `linked` receives the files that links in these folders lead to. */
function foldersUnder(folder: string, seen: Set<string>, linked?: Set<string>): string[] {
  try {
    const real = fs.realpathSync.native(folder);
    if (seen.has(real)) return [];
    if (fs.statSync(real).isFile()) {
      linked?.add(real);
      return [];
    }
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    seen.add(real);
    const inner = entries.filter(
      (entry) => !entry.isFile() && !entry.name.startsWith(".") && entry.name !== "node_modules",
    );
    return [folder, ...inner.flatMap(({ name }) => foldersUnder(path.join(folder, name), seen, linked))];
  } catch {
    return [];
  }
}

/** The path, or the first folder above it that is missing. */
function firstMissing(target: string): string {
  const parent = path.dirname(target);
  return parent === target || fs.existsSync(parent) ? target : firstMissing(parent);
}

/**
 * Tells of changes to files and to whole folders. It watches folders, one by one: a watch on a file ends when an editor
 * saves by renaming, and so does Node's recursive watch on Linux.
 */
export class Watcher {
  #watchers: fs.FSWatcher[] = [];
  #changed = new Set<string>();
  #wake = (): void => {};

  /** `matters` is asked about each changed file in a watched folder. */
  constructor(private readonly matters: (file: string) => boolean) {}

  /** Replaces what is watched. A path need not exist yet. */
  watch(paths: readonly string[]): void {
    const earlier = this.#watchers;
    this.#watchers = [];
    this.add(paths);
    for (const watcher of earlier) watcher.close();
  }

  add(paths: readonly string[]): void {
    const named = paths.map((target) => firstMissing(path.resolve(target)));
    const [seen, targets] = [new Set<string>(), new Set(named)];
    const folders = new Set(named.flatMap((target) => foldersUnder(target, seen, targets)));
    for (const folder of new Set([...folders, ...[...targets].map((target) => path.dirname(target))])) {
      const isWanted = (file: string): boolean =>
        targets.has(file) || (folders.has(folder) && (folders.has(file) || this.#isNews(file)));
      this.#watchers.push(...this.#watchFolder(folder, isWanted));
    }
  }

  /** Resolves to what has changed since it last did. Where the system names no file, that is the folder. */
  async changed(): Promise<string[]> {
    if (this.#changed.size === 0) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
    const files = [...this.#changed];
    this.#changed = new Set();
    return files;
  }

  close(): void {
    this.watch([]);
  }

  #isNews(file: string): boolean {
    return !path.basename(file).startsWith(".") && (this.matters(file) || foldersUnder(file, new Set()).length > 0);
  }

  #watchFolder(folder: string, isWanted: (file: string) => boolean): fs.FSWatcher[] {
    const tell = (file: string): void => {
      this.#changed.add(file);
      this.#wake();
    };
    try {
      const watcher = fs.watch(folder, (_, name) => {
        const file = path.join(folder, name ?? "");
        if (name === null || isWanted(file)) tell(file);
      });
      return [watcher.on("error", () => tell(folder))];
    } catch (error) {
      // The folder went away since it was listed, which its parent's watch has seen, or it is not ours to read.
      if (/^E(?:NOENT|ACCES|PERM)$/.test((error as NodeJS.ErrnoException).code ?? "")) return [];
      throw new SemgateError(`Cannot watch ${displayPath(folder)}: ${causeOf(error)}.`, { cause: error });
    }
  }
}
