import { normalizedDocument } from "../document/normalized.js";
import { writtenDependencies } from "../document/written-dependencies.js";
import { WrittenDocument } from "../document/written-document.js";
import type { Finding } from "../findings/finding.js";
import type { JsonObject } from "../json/value.js";
import type { CompiledRule } from "../policy/house/house-rule.js";
import { malformed } from "../policy/house/rule-runner.js";
import type { Registry } from "../resolve/model.js";
import { type HouseRules, readsKey } from "../verdict/house-rules.js";
import { publicSubject } from "./core.js";
import { type Given, ofRegistry, reportsOn, ruleFinding } from "./house-reports.js";
import { nameIndex } from "./judge.js";
import { placedFinding } from "./placed-findings.js";
import { indexedNames } from "./rule-input.js";

/** `written` gives the lines for the items that the input numbers. */
export async function definitionsInput(
  registry: Registry,
  rules: readonly CompiledRule[],
  written = new WrittenDocument(registry, true),
): Promise<JsonObject> {
  const document = normalizedDocument(registry);
  return {
    registry: document,
    ...ofRegistry(registry),
    ...writtenDependencies(registry, written),
    index: readsKey(rules, "index") ? JSON.parse(await nameIndex(indexedNames(document))) : undefined,
    written: readsKey(rules, "written") ? written.definitions() : undefined,
  };
}

export const writtenInput = (written: WrittenDocument): JsonObject => ({ ...written.definitions(), as_weaver: false });

async function onNormalized(house: HouseRules, registry: Registry): Promise<Finding[]> {
  const rules = house.on("definitions");
  if (rules.length === 0) return [];
  const written = new WrittenDocument(registry, true);
  return reportsOn(house, rules, await definitionsInput(registry, rules, written)).map((reported) => {
    const finding = placedFinding(ruleFinding(reported), registry, written.anchors);
    return { ...finding, location: finding.location ?? reported.at };
  });
}

/** A finding in the core set names an item of the input, which gives its subject and its line. */
function onWritten(house: HouseRules, registry: Registry): Finding[] {
  const rules = house.on("written");
  if (rules.length === 0 || registry.files.length === 0) return [];
  const written = new WrittenDocument(registry);
  return reportsOn(house, rules, writtenInput(written)).map((reported) => {
    const { at = -1, path } = reported.finding as unknown as Given;
    const anchor = written.anchors[at];
    if (!anchor)
      throw malformed(reported, "Its `at` is not that of an item.", "Build it with `data.semgate.lib.core.finding`.");
    const finding = {
      ...reported.finding,
      subject: publicSubject(registry, anchor.subject).subject,
      place: { at, path },
    };
    return placedFinding(ruleFinding({ ...reported, finding }), registry, written.anchors);
  });
}

export async function onDefinitions(house: HouseRules, registry: Registry): Promise<Finding[]> {
  return [...onWritten(house, registry), ...(await onNormalized(house, registry))];
}
