// What a project's configuration means for a run of the gate, before any flag is laid over it.
import path from "node:path";
import type { Configured, ValidateOptions } from "../gate/validate.js";
import type { ResolveSettings } from "../resolve/load-registry.js";
import type { SourceOptions } from "../source/checkout.js";
import { formerRegistryOf } from "./former-registry.js";
import type { ProjectConfig } from "./project-config.js";
import type { Config } from "./read-config.js";
import { schemaUrlOverridesOf } from "./schema-url-overrides.js";

export const ACCEPTED_FILE = "semgate-accepted.json";

/** How the project's locations are opened and resolved. */
export function projectSource({ project, weaver, credentials }: Config): SourceOptions & ResolveSettings {
  return {
    credentials,
    documentShape: project.document_shape,
    schemaUrlOverrides: schemaUrlOverridesOf(project, weaver),
    formerRegistry: formerRegistryOf(project, weaver),
  };
}

export function projectGate(project: ProjectConfig) {
  return {
    registry: project.registry ?? ".",
    baseline: project.baseline,
    ruleSets: project.rule_sets,
    rules: project.rules,
    parameters: project.parameters,
    waivers: project.waivers,
    accepted: project.accepted ?? path.join(path.dirname(project.file ?? "."), ACCEPTED_FILE),
    failOn: project.fail_on,
    followSymlinks: project.follow_symlinks,
    includeUnreferenced: project.include_unreferenced,
    policies: project.policies ?? [],
    v2: project.v2,
    data: project.data ?? [],
    preprocessor: project.preprocessor,
  } satisfies ValidateOptions;
}

/** The options with which `validate` judges as the command does when it is given no flag. */
export function projectOptions(config: Config): ValidateOptions & { readonly configured: Configured } {
  return { ...projectGate(config.project), source: projectSource(config), configured: config.project };
}
