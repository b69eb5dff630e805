import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import { counted } from "../../findings/wording.js";
import { type Call, isSamePath, type Rule, rulePath } from "../rego/ast.js";
import { descendants, nodesOfRule } from "../rego/walk.js";
import { BUILTIN_NAMES, IMPURE_BUILTINS, operandCountOf } from "./builtin-names.js";
import type { RuleGraph } from "./rule-graph.js";
import { isGenerated, SIGNAL_CALLEE } from "./runtime.js";

function unknownFunction({ callee, at }: Call, rule: Rule, graph: RuleGraph): SemgateError {
  const name = callee.join(".");
  if (IMPURE_BUILTINS.has(name)) {
    return new SemgateError(`Policies cannot call \`${name}\`: they get no network, file or environment access.`, {
      location: at,
      help: "Fetch the data beforehand and pass it with --data.",
    });
  }
  const functions = graph.rulesAt(["data"]).filter((other) => other.parameters && !isGenerated(other));
  const known = functions.map((other) => rulePath(other).join("."));
  const neighbours = functions.filter((other) => isSamePath(other.package, rule.package)).map(({ name }) => name);
  return new SemgateError(`\`${name}\` is neither a function of these policies nor a built-in that semgate has.`, {
    location: at,
    help: didYouMean(name, [...neighbours, ...known, ...BUILTIN_NAMES]) ?? "docs/policies.md lists the built-ins.",
  });
}

const callsIn = (rule: Rule): Call[] => descendants(nodesOfRule(rule)).filter((node) => node.kind === "call");

export function refuseUnknownFunctions(rule: Rule, graph: RuleGraph): void {
  const isKnown = ({ callee }: Call): boolean =>
    callee[0] === "data"
      ? graph.rulesAt(callee).some((other) => isSamePath(rulePath(other), callee))
      : callee[0] === SIGNAL_CALLEE || BUILTIN_NAMES.has(callee.join("."));
  const unknown = callsIn(rule).find((node) => !isKnown(node));
  if (unknown) throw unknownFunction(unknown, rule, graph);
}

/** Takes a scheduled rule, in which no call has a place for its result among its operands. */
export function refuseWrongOperandCounts(rule: Rule, graph: RuleGraph): void {
  for (const { callee, items, at } of callsIn(rule)) {
    const own = callee[0] === "data" ? graph.rulesAt(callee)[0] : undefined;
    const name = callee.slice(own ? own.package.length + 1 : 0).join(".");
    const count = own ? (own.parameters?.length ?? 0) : operandCountOf(name);
    if (count === undefined || count === items.length) continue;
    throw new SemgateError(`\`${name}\` takes ${counted(count, "operand")}, but gets ${items.length}.`, {
      location: at,
    });
  }
}
