// Rules whose heads OPA's compiler gets wrong are defined under another name, and referred to from their own.
import { call, type Expression, isSamePath, pathReference, type Rule, rulePath, variable } from "../rego/ast.js";
import { BUILTIN_NAMES } from "./builtin-names.js";

const DEFAULTS = "semgate_default";
const MOVED = "semgate_moved";

/** The names by which printed Rego reads its input and calls built-ins, operators included. */
const CALLED_NAMES = new Set([...BUILTIN_NAMES, "assign", "input"].map((name) => name.split(".")[0]));

function alias(rule: Rule, keys: readonly Expression[], target: readonly string[]): Rule {
  const { at } = rule;
  const parameters = rule.parameters?.map((_, index) => variable(`operand__${index}`));
  const value = parameters ? call(target, parameters, at) : pathReference(target);
  return { ...rule, kind: "value", keys, parameters, branches: [{ value, body: [], at }] };
}

/** Compiled code loses a default such as `default names.a` once `names` has a key that is not a string. */
export function moveKeyedDefaults(rules: readonly Rule[]): Rule[] {
  const headOf = (rule: Rule): string => JSON.stringify([rule.package, rule.name, rule.keys]);
  const keyed = rules.filter(({ kind, keys, parameters }) => kind === "default" && keys.length > 0 && !parameters);
  const heads = keyed.map(headOf);
  const moved = rules.map((rule) => {
    const index = heads.indexOf(headOf(rule));
    return index < 0 ? rule : { ...rule, package: [DEFAULTS], name: `value${index}`, keys: [] };
  });
  return [
    ...moved,
    ...keyed.map((rule) => alias(rule, rule.keys, ["data", DEFAULTS, `value${heads.indexOf(headOf(rule))}`])),
  ];
}

/** In a package with a rule named `equal` or `max`, OPA takes `a == b` or `max(...)` for a call of that rule. */
export function moveShadowingRules(rules: readonly Rule[]): Rule[] {
  const shadowed = rules.filter(({ name }) => CALLED_NAMES.has(name));
  const isAffected = (rule: Rule): boolean => shadowed.some((other) => isSamePath(other.package, rule.package));
  const move = (rule: Rule): Rule => ({ ...rule, package: [MOVED, ...rule.package], name: `rule_${rule.name}` });
  const aliased: string[][] = [];
  const aliases = rules
    .filter(isAffected)
    .sort((a, b) => rulePath(a).length - rulePath(b).length)
    .flatMap((rule) => {
      const path = rulePath(rule);
      if (aliased.some((above) => isSamePath(above, path.slice(0, above.length)))) return [];
      aliased.push(path);
      return [alias(rule, rule.keys.slice(0, path.length - rule.package.length - 2), rulePath(move(rule)))];
    });
  return [...rules.map((rule) => (isAffected(rule) ? move(rule) : rule)), ...aliases];
}
