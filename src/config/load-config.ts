import path from "node:path";
import { findUpwards } from "../source/find-upwards.js";
import { PROJECT_FILE } from "./project-config.js";
import type { Config } from "./read-config.js";
import { WEAVER_FILE } from "./weaver-config.js";

export type ConfigOptions = {
  /** Where the search starts; the working directory, if not given. */
  readonly from?: string;
  /** A file to read instead of the nearest of its kind. */
  readonly file?: string;
  readonly notify?: (message: string) => void;
};

/** Reads the nearest `semgate.toml` and `.weaver.toml`. Where there is neither, no parser is even loaded. */
export async function loadConfig({ from = ".", file, notify = () => {} }: ConfigOptions = {}): Promise<Config> {
  const start = path.resolve(from);
  const files = {
    project: findUpwards(PROJECT_FILE, start),
    weaver: findUpwards(WEAVER_FILE, start),
    named: file === undefined ? undefined : path.resolve(file),
  };
  if (!files.project && !files.weaver && !files.named) return { project: {}, weaver: {}, credentials: [] };
  return (await import("./read-config.js")).readConfig(files, notify);
}
