import path from "node:path";
import { displayPath, readText } from "../files/read.js";
import type { Credential } from "../source/checkout.js";
import { credentialOf } from "./credentials.js";
import { withProjectRegistry, withWeaverFallback } from "./fall-back.js";
import { PROJECT_FILE, type ProjectConfig } from "./project-config.js";
import { TomlDocument } from "./toml.js";
import { WEAVER_FILE, type WeaverConfig } from "./weaver-config.js";

export type Config = {
  readonly project: ProjectConfig;
  readonly weaver: WeaverConfig;
  readonly credentials: readonly Credential[];
};

/** Absolute paths. `named` takes the place of the nearest file of its kind. */
type ConfigFiles = { readonly project?: string; readonly weaver?: string; readonly named?: string };

const PROJECT_KEYS = [
  "format_version",
  "baseline",
  "policies",
  "fail_on",
  "rule_sets",
  "rules",
  "parameters",
  "waivers",
];

const parse = (file: string): TomlDocument => new TomlDocument(readText(file), displayPath(file));

/** `--config` takes either kind of file, under any name. */
function kindOf(file: string): "project" | "weaver" {
  if (file.endsWith(PROJECT_FILE)) return "project";
  if (file.endsWith(WEAVER_FILE)) return "weaver";
  const { value } = parse(file);
  return typeof value.registry === "string" || PROJECT_KEYS.some((key) => key in value) ? "project" : "weaver";
}

export async function readConfig(
  { named, ...nearest }: ConfigFiles,
  notify: (message: string) => void,
): Promise<Config> {
  const files = named === undefined ? nearest : { ...nearest, [kindOf(named)]: named };
  const project = files.project
    ? (await import("./read-project.js")).readProject(parse(files.project), files.project, notify)
    : {};
  const weaver = files.weaver
    ? (await import("./read-weaver.js")).readWeaver(parse(files.weaver), files.weaver, notify)
    : {};
  const credentials = [
    ...(project.auth ?? []).map((entry) => credentialOf(entry, { folder: path.dirname(files.project ?? ""), notify })),
    ...(weaver.auth ?? []).map((entry) => credentialOf(entry, { notify })),
  ];
  for (const { urlPrefix } of credentials.filter((entry) => !/^https?:\/\/[^/]/i.test(entry.urlPrefix))) {
    notify(`The \`url_prefix\` ${urlPrefix} does not start with https:// and a host, so its token is never sent.`);
  }
  return { project: withWeaverFallback(project, weaver), weaver: withProjectRegistry(weaver, project), credentials };
}
