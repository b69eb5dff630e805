import { stringifyJson } from "../../json/stringify.js";
import type { JsonObject } from "../../json/value.js";
import { resolveNames } from "../lower/resolve-names.js";
import { relocated } from "../lower/runtime.js";
import { constantPath, type Expression, isSamePath, pathReference, type Rule, reference } from "../rego/ast.js";
import { parseModule } from "../rego/parse-module.js";
import { rewriteRule } from "../rego/walk.js";
import type { HouseRule } from "./house-rule.js";
import { defaultsOf } from "./parameters.js";

const NAME = "semgate_parameters";

export const packageOf = ({ set, id }: HouseRule): string[] => ["semgate", set, id];

function parametersRule(house: HouseRule, defaults: JsonObject): Rule[] {
  const text = `package ${packageOf(house).join(".")}
${NAME} := object.union(object.remove(${stringifyJson(defaults)}, given), given) if given := object.get(input, "parameters", {})`;
  return relocated(resolveNames([parseModule(text, house.at.file)]), house.at);
}

/** Makes `input.parameters` fall back on the declared defaults, so that they also hold in a test that gives none. */
export function withDefaultParameters(rules: readonly Rule[], declared: readonly HouseRule[]): Rule[] {
  const withParameters = declared.filter(({ parameters }) => parameters);
  const rewritten = rules.map((rule) => {
    const isDeclared = withParameters.some((house) => isSamePath(packageOf(house), rule.package));
    if (!isDeclared || rule.name.startsWith("test_")) return rule;
    const expression = (node: Expression): Expression =>
      node.kind === "reference" && constantPath(node)?.slice(0, 2).join() === "input,parameters"
        ? reference(pathReference(["data", ...rule.package, NAME]), node.items.slice(2))
        : node;
    return rewriteRule(rule, { expression });
  });
  return [...rewritten, ...withParameters.flatMap((house) => parametersRule(house, defaultsOf(house)))];
}
