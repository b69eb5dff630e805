import { type ConfigOptions, loadConfig } from "../config/load-config.js";
import type { ProjectConfig } from "../config/project-config.js";
import { projectSource } from "../config/project-options.js";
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
  const config = await loadConfig({ from, file: flags.config, notify });
  const { project, weaver } = config;
  const source = {
    ...projectSource(config),
    offline: flags.offline,
    allowGitCredentials: flags["allow-git-credentials"],
    documentShape: flags["document-shape"] ?? project.document_shape,
    notify,
  };
  return { project, weaver, source };
}
