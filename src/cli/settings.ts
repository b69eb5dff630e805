import { formerRegistryOf } from "../config/former-registry.js";
import { type ConfigOptions, loadConfig } from "../config/load-config.js";
import type { ProjectConfig } from "../config/project-config.js";
import { schemaUrlOverridesOf } from "../config/schema-url-overrides.js";
import type { WeaverConfig } from "../config/weaver-config.js";
import type { ResolveSettings } from "../resolve/load-registry.js";
import type { SourceOptions } from "../source/checkout.js";
import type { GlobalFlags } from "./command.js";
import { notifier } from "./terminal.js";

export type Settings = {
  readonly project: ProjectConfig;
  readonly weaver: WeaverConfig;
  readonly source: SourceOptions & ResolveSettings;
};

export async function loadSettings(
  flags: GlobalFlags,
  { from, notify = notifier(flags) }: Omit<ConfigOptions, "file"> = {},
): Promise<Settings> {
  const { project, weaver, credentials } = await loadConfig({ from, file: flags.config, notify });
  const source = { credentials, offline: flags.offline, allowGitCredentials: flags["allow-git-credentials"], notify };
  const resolve = {
    documentShape: flags["document-shape"] ?? project.document_shape,
    schemaUrlOverrides: schemaUrlOverridesOf(project, weaver),
  };
  return { project, weaver, source: { ...source, ...resolve, formerRegistry: formerRegistryOf(project, weaver) } };
}
