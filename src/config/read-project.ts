import fs from "node:fs";
import path from "node:path";
import { describeLocation } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import type { JsonPath } from "../json/value.js";
import { type ParameterLocations, parameterTables } from "../policy/house/parameters.js";
import { validate } from "../schema/generated/config.js";
import { isUrl } from "../source/location.js";
import type { Waiver } from "../verdict/waivers.js";
import { baselineFrom, locationFrom, withReceiverFiles } from "./paths.js";
import { type Problem, problemsIn, refuse } from "./problems.js";
import { PROJECT_FORMAT_VERSION, type ProjectConfig } from "./project-config.js";
import { locatedMatchers } from "./read-weaver.js";
import type { TomlDocument } from "./toml.js";

function checkVersion(document: TomlDocument): void {
  const version = document.value.format_version;
  if (typeof version !== "number" || version <= PROJECT_FORMAT_VERSION) return;
  throw new SemgateError(
    `This file has format version ${version}; this semgate reads version ${PROJECT_FORMAT_VERSION}.`,
    {
      location: document.locate(["format_version"]),
      help: "Upgrade semgate.",
    },
  );
}

// TOML gives a key to the table above it, which surprises whoever adds a line at the end of the file.
function explainMisplaced(problem: Problem): Problem {
  const key = problem.path.at(-1);
  const isTopKey =
    /^(?:registry|baseline|policies|preprocessor|data|v2|document_shape|fail_on|rule_sets|accepted)$/.test(String(key));
  const isStray = problem.kind === "unknown_key" || problem.path[0] === "rules";
  if (!isTopKey || !isStray || problem.path.length === 1) return problem;
  return { ...problem, help: `Move \`${key}\` above the first \`[table]\` of the file.` };
}

/** Any other key of `[parameters]` has to be a house rule's table, but is more likely misspelt or misplaced. */
function explainParameter(problem: Problem, document: TomlDocument): Problem {
  const [table, key, ...deeper] = problem.path.map(String);
  const known = ["name_pattern", "allowed_namespaces"];
  if (table !== "parameters" || key === undefined || deeper.length > 0 || known.includes(key)) return problem;
  const help = didYouMean(key, known) ?? "A house rule's parameters go under `[parameters.<id of the rule>]`.";
  const location = document.locate(problem.path, "key");
  return { ...problem, kind: "unknown_key", location, message: `Unknown key \`${key}\` in \`[parameters]\`.`, help };
}

function locateParameters(document: TomlDocument, { parameters }: ProjectConfig): ParameterLocations | undefined {
  const paths = parameterTables(parameters).flatMap(([id, values]) => [
    [id],
    ...Object.keys(values).map((name) => [id, name]),
  ]);
  return parameters && new Map(paths.map((path) => [path.join("."), document.locate(["parameters", ...path], "key")]));
}

function readWaivers(document: TomlDocument, at: JsonPath, waivers?: readonly Waiver[]): Waiver[] | undefined {
  return waivers?.map((waiver, index) => {
    const { expires } = waiver;
    if (expires !== undefined && new Date(expires).toJSON()?.slice(0, 10) !== expires) {
      throw new SemgateError(`There is no day ${expires}.`, {
        location: document.locate([...at, index, "expires"]),
        help: "Write the year, the month and the day, in that order.",
      });
    }
    return { ...waiver, location: document.locate([...at, index, "rule"]) };
  });
}

export function readProject(document: TomlDocument, file: string, notify: (message: string) => void): ProjectConfig {
  checkVersion(document);
  refuse(
    problemsIn(document, validate)
      .map((problem) => explainParameter(problem, document))
      .map(explainMisplaced),
  );
  const { format_version: _, ...config } = document.value as ProjectConfig & { format_version?: number };
  const folder = path.dirname(file);
  const optional = (location?: string): string | undefined => location && locationFrom(folder, location);
  // A command that never opens the path can still run; one that does cannot say where it was written.
  const existing = (written: string, at: JsonPath): string => {
    const location = locationFrom(folder, written);
    if (!isUrl(location) && !/[@[*]|^npm:/.test(written) && !fs.existsSync(location)) {
      notify(`${describeLocation(document.locate(at))}: There is no \`${written}\` from this file's folder.`);
    }
    return location;
  };
  const live = config.live_check;
  return {
    ...config,
    file,
    registry: config.registry && existing(config.registry, ["registry"]),
    baseline: config.baseline && baselineFrom(folder, config.baseline),
    policies: config.policies?.map((policy, index) => existing(policy, ["policies", index])),
    data: config.data?.map((data, index) => existing(data, ["data", index])),
    preprocessor: config.preprocessor && existing(config.preprocessor, ["preprocessor"]),
    accepted: optional(config.accepted),
    ruleLocations: new Map(Object.keys(config.rules ?? {}).map((id) => [id, document.locate(["rules", id], "key")])),
    parameterLocations: locateParameters(document, config),
    waivers: readWaivers(document, ["waivers"], config.waivers),
    live_check: live && {
      ...live,
      advice_policies: optional(live.advice_policies),
      advice_data: optional(live.advice_data),
      advice_preprocessor: optional(live.advice_preprocessor),
      accepted: optional(live.accepted),
      otlp: withReceiverFiles(live.otlp, optional),
      matchers: locatedMatchers(document, "live_check", live.matchers),
      waivers: readWaivers(document, ["live_check", "waivers"], live.waivers),
    },
  };
}
