import { catalogDocument } from "../document/catalog.js";
import { shapedDocument } from "../document/shaped.js";
import type { JsonObject } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import type { SourceOptions } from "../source/checkout.js";
import { openTarget } from "./open-target.js";
import { type GeneratedFile, renderFiles } from "./render-files.js";
import type { Target } from "./target.js";

export type GenerateOptions = SourceOptions & {
  /** Where the targets are; the built-in ones are always found. */
  readonly templates?: string;
  readonly params?: JsonObject;
  readonly v2?: boolean;
  /** Refuse to print, loop over or compute with an undefined value. */
  readonly strict?: boolean;
};

export function documentFor({ config }: Target, registry: Registry, v2 = false): JsonObject {
  if (config.document === "catalog") return catalogDocument(registry);
  return shapedDocument(registry, v2 || registry.published !== undefined);
}

/** The files that a target makes of a registry. Nothing is written. */
export async function generateFiles(
  registry: Registry,
  name: string,
  options: GenerateOptions = {},
): Promise<GeneratedFile[]> {
  const target = await openTarget(name, options);
  target.views.open(registry);
  return renderFiles(target, documentFor(target, registry, options.v2), options.params);
}
