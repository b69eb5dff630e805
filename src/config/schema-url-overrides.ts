import path from "node:path";
import { weaverLocation } from "./fall-back.js";
import { locationFrom } from "./paths.js";
import type { ProjectConfig } from "./project-config.js";
import type { WeaverConfig } from "./weaver-config.js";

/** Where dependencies are read instead, by schema URL, as locations that hold from the working directory. */
export function schemaUrlOverridesOf(project: ProjectConfig, weaver: WeaverConfig): Record<string, string> {
  const theirs = [weaver.resolution, weaver.resolve].flatMap((section) =>
    Object.entries({ ...section?.dependency_overrides, ...section?.overrides, ...section?.schema_url_overrides }),
  );
  const own = Object.entries(project.resolve?.schema_url_overrides ?? {});
  return Object.fromEntries([
    ...theirs.map(([url, location]) => [url, weaverLocation(weaver, location)]),
    ...own.map(([url, location]) => [url, locationFrom(path.dirname(project.file ?? ""), location)]),
  ]);
}
