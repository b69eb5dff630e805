import type { Location } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import { getOwn, isJsonArray, isJsonNumber, isJsonObject, type Json, type JsonObject } from "../../json/value.js";
import type { HouseRule } from "./house-rule.js";

/** Where `[parameters]` names a rule, by `<id>`, and sets a parameter, by `<id>.<name>`. */
export type ParameterLocations = ReadonlyMap<string, Location>;

export function defaultsOf({ parameters = {} }: HouseRule): JsonObject {
  return Object.fromEntries(Object.entries(parameters).map(([name, parameter]) => [name, parameter.default]));
}

/** The tables among `[parameters]`, each of which is for the rule that it is named after. */
export function parameterTables(parameters: JsonObject = {}): [id: string, values: JsonObject][] {
  return Object.entries(parameters).flatMap(([id, values]) => (isJsonObject(values) ? [[id, values]] : []));
}

function kindOf(value: Json | undefined): string {
  if (isJsonArray(value)) return "a list";
  if (isJsonNumber(value)) return "a number";
  if (isJsonObject(value)) return "a table";
  return typeof value === "boolean" ? "true or false" : "text";
}

export function refuseWrongParameters(rule: HouseRule, values: JsonObject, locations?: ParameterLocations): void {
  const defaults = defaultsOf(rule);
  const names = Object.keys(defaults);
  for (const [name, value] of Object.entries(values)) {
    const [expected, location] = [getOwn(defaults, name), locations?.get(`${rule.id}.${name}`)];
    if (expected === undefined) {
      const known = names.length > 0 ? `It has \`${names.join("`, `")}\`.` : "Its metadata declares none.";
      throw new SemgateError(`The rule \`${rule.id}\` has no parameter \`${name}\`.`, {
        location,
        help: didYouMean(name, names) ?? known,
      });
    }
    if (expected === null || kindOf(expected) === kindOf(value)) continue;
    const message = `The parameter \`${name}\` of \`${rule.id}\` must be ${kindOf(expected)}, like its default, but is ${kindOf(value)}.`;
    throw new SemgateError(message, { location });
  }
}
