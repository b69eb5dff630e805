// The entrypoint of each house rule.
import type { RuleSet } from "../lower/read-rules.js";
import { resolveNames } from "../lower/resolve-names.js";
import { ENTRIES, type NumberOf, relocated } from "../lower/runtime.js";
import { entryRule, topLevelKeys } from "../lower/stage-entries.js";
import { isSamePath, type Rule } from "../rego/ast.js";
import { parseModule } from "../rego/parse-module.js";
import { isFindings } from "./declarations.js";
import { packageOf } from "./default-parameters.js";
import { type CompiledRule, type HouseRule, PARAMETERS_BY_RULE } from "./house-rule.js";

/** All rules share one input, which is read once, so each is handed its own parameters here. */
function withOwnParameters({ id, at }: HouseRule, name: string, inner: string): Rule[] {
  const text = `package ${ENTRIES}
${name} := found if {
  given := object.get(input, ["${PARAMETERS_BY_RULE}", "${id}"], {})
  found := data.${ENTRIES}.${inner} with input.parameters as given
}`;
  return relocated(resolveNames([parseModule(text, at.file)]), at);
}

export function houseEntry(
  house: HouseRule,
  { own, graph }: RuleSet,
  numberOf: NumberOf,
): { compiled: CompiledRule; rules: Rule[] } {
  const findings = own.filter((rule) => isFindings(rule) && isSamePath(rule.package, packageOf(house)));
  const name = `rule_${house.id}`;
  const inner = house.parameters ? `findings_${house.id}` : name;
  const reached = graph.reachableFrom(findings);
  const paths = graph.readBy(findings);
  const needed = own
    .flatMap((rule) => (reached.has(rule) ? graph.pathsOf(rule) : []))
    .flatMap(([root = "", key]) => (root === "data" && key && graph.rulesAt([root, key]).length === 0 ? [key] : []));
  return {
    compiled: {
      ...house,
      entrypoint: `${ENTRIES}/${name}`,
      inputKeys: topLevelKeys("input", paths),
      dataKeys: topLevelKeys("data", paths),
      neededData: [...new Set(needed)],
    },
    rules: [
      ...findings.map((rule) => entryRule(rule, inner, numberOf)),
      ...(house.parameters ? withOwnParameters(house, name, inner) : []),
    ],
  };
}
