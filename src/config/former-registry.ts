// A pull request may point `registry` at another folder. Its baseline is still the folder that the ref's own configuration names.
import path from "node:path";
import { readText } from "../files/read.js";
import { getOwn, isJsonObject, type Json } from "../json/value.js";
import type { Checkout, FormerRegistry } from "../source/checkout.js";
import { isUrl } from "../source/location.js";
import { PROJECT_FILE, type ProjectConfig } from "./project-config.js";
import { WEAVER_FILE, type WeaverConfig } from "./weaver-config.js";

/** Only this key is read, so a mistake elsewhere in the old file does not stop the pull request that mends it. */
async function registryIn(copy: Checkout): Promise<string | undefined> {
  const { TomlDocument } = await import("./toml.js");
  const label = copy.label("");
  const named: Json | undefined = new TomlDocument(readText(copy.path, label), label).value.registry;
  const location = isJsonObject(named) ? getOwn(named, "path") : named;
  return typeof location === "string" && location !== "" ? location : undefined;
}

export function formerRegistryOf(project: ProjectConfig, weaver: WeaverConfig): FormerRegistry {
  return async (registry, read) => {
    if (project.registry === undefined || path.resolve(project.registry) !== registry.path) return undefined;
    const folder = path.dirname(project.file ?? weaver.file ?? ".");
    const files = [project.file ?? path.join(folder, PROJECT_FILE), weaver.file ?? path.join(folder, WEAVER_FILE)];
    for (const file of files.map((name) => path.resolve(name))) {
      const copy = await read(file);
      const location = copy && (await registryIn(copy));
      if (location) return isUrl(location) ? location : path.resolve(path.dirname(file), location);
    }
    return undefined;
  };
}
