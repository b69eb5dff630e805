import fs from "node:fs";
import path from "node:path";
import { PROJECT_FILE, type ProjectConfig } from "../config/project-config.js";
import { WEAVER_FILE } from "../config/weaver-config.js";
import { Watcher } from "../files/watch.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { GateRun, ValidateOptions } from "../gate/validate.js";
import { isUrl } from "../source/location.js";
import { notifier, printError } from "./terminal.js";

type Prepared = { readonly project: ProjectConfig; readonly options: ValidateOptions };

export type WatchedGate<P extends Prepared> = {
  prepare(): Promise<P>;
  judge(prepared: P): Promise<GateRun>;
  /** The reports that each run writes, which must not start the next. */
  readonly outputs: readonly string[];
  /** More files to watch, such as the one that --config names. */
  readonly inputs?: readonly string[];
  readonly quiet?: boolean;
};

const INPUT_FILE = /\.(ya?ml|json|rego|jq|lock)$/i;
/** Git writes `<ref>.lock` first, and then renames it. */
const GIT_REF = /\.git[\\/](?:.+[\\/])?(?:refs|reftable)[\\/].*(?<!\.lock)$/;
const CLEAR_SCREEN = "\u001b[2J\u001b[H";

/** The folder above a pattern's first wildcard. */
const fixedPart = (pattern: string): string => pattern.replace(/[^/\\]*[*?{].*$/s, "") || ".";

/** Every place where a file of this name would be found first, up to the one where it is. */
function placesOf(name: string, folder = path.resolve(".")): string[] {
  const file = path.join(folder, name);
  return fs.existsSync(file) || path.dirname(folder) === folder
    ? [file]
    : [file, ...placesOf(name, path.dirname(folder))];
}

/** The files that are named without being locations. Those tell of themselves as they are opened. */
function filesOf({ project, options }: Prepared): string[] {
  const { accepted, preprocessor, policies = [], data = [] } = options;
  const named = [project.file, accepted, preprocessor].filter((file) => file !== undefined);
  return [...named, ...policies.filter((policy) => !isUrl(policy)), ...data.map(fixedPart)];
}

/** Runs until it is interrupted. After the first run, an error is printed and the watch goes on. */
export async function watchGate<P extends Prepared>(gate: WatchedGate<P>): Promise<never> {
  const { prepare, judge, outputs, inputs = [], quiet } = gate;
  const written = new Set(outputs.map((file) => path.resolve(file)));
  const watcher = new Watcher((file) => (INPUT_FILE.test(file) || GIT_REF.test(file)) && !written.has(file));
  for (let isFirst = true; ; isFirst = false) {
    const start = performance.now();
    // Each path is watched before it is read, so that an edit made during the run is not missed.
    const paths = new Set([...placesOf(PROJECT_FILE), ...placesOf(WEAVER_FILE), ...inputs]);
    const onPath = (file: string): void => {
      if (!paths.has(file)) watcher.add([file]);
      paths.add(file);
    };
    try {
      watcher.watch([...paths]);
      const prepared = await prepare();
      filesOf(prepared).forEach(onPath);
      if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
      await judge({ ...prepared, options: { ...prepared.options, source: { ...prepared.options.source, onPath } } });
    } catch (error) {
      if (isFirst || !(error instanceof SemgateError)) {
        watcher.close();
        throw error;
      }
      printError(error);
    }
    notifier({ quiet })(`Took ${Math.round(performance.now() - start)} ms. Watching for changes; Ctrl-C ends it.`);
    await watcher.changed();
  }
}
