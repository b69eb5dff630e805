import fs from "node:fs";
import path from "node:path";
import { isUrl, parseLocation } from "../source/location.js";
import { locationFrom, withReceiverFiles } from "./paths.js";
import type { ProjectConfig, ProjectLiveCheckConfig } from "./project-config.js";
import type { WeaverConfig } from "./weaver-config.js";

/** Weaver's paths are relative to the working directory, which is usually the folder of the file. */
export function weaverLocation({ file = "" }: WeaverConfig, location: string): string {
  if (location.trim() === "" || isUrl(location)) return location;
  const fromFile = locationFrom(path.dirname(file), location);
  return fs.existsSync(parseLocation(fromFile).source) ? fromFile : location;
}

function liveCheck(own: ProjectLiveCheckConfig = {}, weaver: WeaverConfig): ProjectLiveCheckConfig {
  const theirs = weaver["live-check"] ?? {};
  const located = (location?: string): string | undefined => location && weaverLocation(weaver, location);
  return {
    ...own,
    fail_on: own.fail_on ?? theirs.fail_on,
    advice_policies: own.advice_policies ?? located(theirs.advice_policies),
    advice_data: own.advice_data ?? located(theirs.advice_data),
    advice_preprocessor: own.advice_preprocessor ?? located(theirs.advice_preprocessor),
    finding_filters: own.finding_filters ?? theirs.finding_filters,
    finding_level_overrides: own.finding_level_overrides ?? theirs.finding_level_overrides,
    matchers: own.matchers ?? theirs.matchers,
    search_all_attributes: own.search_all_attributes ?? theirs.search_all_attributes,
    otlp: own.otlp ?? withReceiverFiles(theirs.otlp, located),
    emit: own.emit ?? theirs.emit,
  };
}

/** Fills what `semgate.toml` leaves open from `.weaver.toml`. */
export function withWeaverFallback(project: ProjectConfig, weaver: WeaverConfig): ProjectConfig {
  const { registry = {}, policy = {} } = weaver;
  return {
    ...project,
    registry: project.registry ?? (registry.path ? weaverLocation(weaver, registry.path) : undefined),
    follow_symlinks: project.follow_symlinks ?? registry.follow_symlinks,
    include_unreferenced: project.include_unreferenced ?? registry.include_unreferenced,
    v2: project.v2 ?? registry.v2,
    policies: project.policies ?? (policy.skip ? undefined : policy.paths?.map((at) => weaverLocation(weaver, at))),
    live_check: weaver["live-check"] ? liveCheck(project.live_check, weaver) : project.live_check,
  };
}

/** In a project with `semgate.toml`, Weaver's commands mean its registry rather than OpenTelemetry's. */
export function withProjectRegistry(weaver: WeaverConfig, { registry }: ProjectConfig): WeaverConfig {
  if (registry === undefined || weaver.registry?.path !== undefined) return weaver;
  return { ...weaver, registry: { ...weaver.registry, path: registry } };
}
