import { formerRegistryOf } from "../config/former-registry.js";
import { loadConfig } from "../config/load-config.js";
import type { ProjectConfig } from "../config/project-config.js";
import type { WeaverConfig } from "../config/weaver-config.js";
import type { SourceOptions } from "../source/checkout.js";
import type { GlobalFlags } from "./command.js";
import { notifier } from "./terminal.js";

export type Settings = {
  readonly project: ProjectConfig;
  readonly weaver: WeaverConfig;
  readonly source: SourceOptions;
};

export async function loadSettings(flags: GlobalFlags): Promise<Settings> {
  const notify = notifier(flags);
  const { project, weaver, credentials } = await loadConfig({ file: flags.config, notify });
  const source = { credentials, offline: flags.offline, allowGitCredentials: flags["allow-git-credentials"], notify };
  return { project, weaver, source: { ...source, formerRegistry: formerRegistryOf(project, weaver) } };
}
