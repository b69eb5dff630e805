import { locationOf } from "../definition/problems.js";
import { registryName } from "../definition/schema-url.js";
import { definitionsDocument } from "../document/definitions.js";
import { locate, locateDependency } from "../document/locate.js";
import { describeLocation, type Finding, type Location } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { JsonObject } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import type { VersionVerdict } from "../verdict/report.js";
import { findRule, type RuleParameters, type RuleSet } from "../verdict/rules.js";
import { type Baseline, hasSameText } from "./baseline.js";
import { differences } from "./differences.js";
import { judge, type RuleFinding, type RulePlace } from "./judge.js";
import { offeredTo } from "./offered.js";
import { outlineOf } from "./outline.js";

function locateIn(registry: Registry, { subject, place = {} }: RuleFinding): Location | undefined {
  const { field, member, attribute, within = subject, spot, version } = place;
  if (version) return registry.manifest && locationOf(registry.manifest.versionOrigin);
  return locate(registry, within, spot ?? { field, member, attribute });
}

/** What went away with an upgrade is mended at the manifest's line, not in the baseline. */
function locateRemoval(registry: Registry, baseline: Registry, found: RuleFinding): Location | undefined {
  const location = locateIn(baseline, found);
  if (!location) return undefined;
  const source = baseline.dependencies.find(
    (it) => describeLocation(locateDependency(it)) === describeLocation(location),
  );
  const name = source && registryName(source.registry.schemaUrl);
  const upgraded = registry.dependencies.find((it) => registryName(it.registry.schemaUrl) === name);
  return upgraded ? locateDependency(upgraded) : { ...location, baseline: true };
}

async function located(found: RuleFinding, registry: Registry, baseline?: Baseline): Promise<Finding> {
  const { id, message, help, context, subject, place } = found;
  const previous = place?.baseline && (await baseline?.registry());
  const location = previous ? locateRemoval(registry, previous, found) : locateIn(registry, found);
  return { id, level: findRule(id)?.level ?? "violation", message, help, context, subject, location };
}

/** The dependencies, and for the otel set the files, as they are written. */
function writtenFacts(registry: Registry, sets: readonly RuleSet[]): JsonObject {
  const needsFiles = sets.includes("otel");
  if (!needsFiles && registry.dependencies.length === 0) return {};
  const { files, dependencies, allow_experimental_ref } = definitionsDocument(registry);
  return { files: needsFiles ? files : undefined, dependencies, allow_experimental_ref };
}

export type BuiltInOptions = {
  readonly sets: readonly RuleSet[];
  readonly parameters?: RuleParameters;
  readonly baseline?: Baseline;
};

/** The findings of every set but core, each at the line to change. */
export async function builtInFindings(
  registry: Registry,
  { sets, parameters, baseline }: BuiltInOptions,
): Promise<{ findings: Finding[]; version?: VersionVerdict }> {
  const previous = sets.includes("compatibility") ? baseline?.release : undefined;
  const outline = outlineOf(registry);
  const changes = previous && differences(previous.outline, outline);
  const isChanged = changes && Object.values(changes.after).some((definitions) => definitions.length > 0);
  const differs = previous && baseline && (isChanged || !(await hasSameText(registry, baseline)));
  const versions = { baseline: previous?.version, current: registry.manifest?.version };
  const judgement = await judge({
    sets,
    registry: outline,
    offered: offeredTo(registry, outline),
    ...changes,
    facts: {
      ...writtenFacts(registry, sets),
      manifest: registry.manifest?.file.source.label,
      parameters,
      release: previous && { ...versions, text_differs: differs },
    },
  });
  if (!judgement.name_pattern_is_valid) {
    throw new SemgateError(`The parameter name_pattern is not a regular expression: \`${parameters?.name_pattern}\`.`, {
      help: "Use the syntax of RE2, which has no look-around and no back-references.",
    });
  }
  const findings = await Promise.all(judgement.findings.map((found) => located(found, registry, baseline)));
  return { findings, version: previous && { needed_bump: judgement.needed_bump, ...versions } };
}

/** What breaks between two registries, before any exception, level or waiver. */
export async function compatibilityFindings(
  registry: Registry,
  baseline: Registry,
): Promise<(Pick<Finding, "id" | "message" | "help" | "context" | "subject"> & { readonly place?: RulePlace })[]> {
  const changes = differences(outlineOf(baseline), outlineOf(registry));
  return [...(await judge({ sets: ["compatibility"], ...changes })).findings];
}
