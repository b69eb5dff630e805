import type { JsonObject } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import type { HouseRules } from "../verdict/house-rules.js";
import type { Compared } from "./changes.js";
import { ofRegistry, reportsOn, ruleFinding } from "./house-reports.js";
import type { RuleFinding } from "./judge.js";

export function changesInput({ settings }: HouseRules, registry: Registry, compared: Compared): JsonObject {
  return { ...compared, ...ofRegistry(registry), enabled: Object.keys(settings.rules ?? {}) };
}

export function onChanges(house: HouseRules, registry: Registry, compared: Compared): RuleFinding[] {
  const reports = reportsOn(house, house.on("changes"), changesInput(house, registry, compared));
  return reports.map((reported) => ruleFinding(reported, compared.changes));
}
