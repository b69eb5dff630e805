import type { Location } from "../../findings/finding.js";
import { array, call, type Expression, type Rule, type Statement, statement, string } from "../rego/ast.js";
import { parseModule } from "../rego/parse-module.js";

/** The package of policies/lib/runtime.rego, and of the rules that lowering adds. */
export const RUNTIME = "semgate_runtime";

/** The package of the entrypoints. */
export const ENTRIES = "semgate_entry";

/** Whether a rule is one of semgate's own making. Users cannot name a package so. */
export const isGenerated = (rule: Rule): boolean => rule.package[0]?.startsWith("semgate_") === true;

/** What compiled code tells its host. `print` is the channel, so that any runtime for OPA can load the module. */
export type Signal = "print" | "failed" | "covered";

/** What can fail besides a built-in. */
export type Failure = "iteration" | "recursion";

/** As one name, which no parser gives, so that a policy cannot call it. */
export const SIGNAL_CALLEE = "internal.print";

/** Gives each place in the users' files a number, by which compiled code refers to it. */
export type NumberOf = (place: Location) => number;

export function callRuntime(name: string, items: readonly Expression[], at: Location): Expression {
  return call(["data", RUNTIME, name], items, at);
}

/** Each of `values` is the set of an operand's values, which is empty if the operand is undefined. */
export function signal(kind: Signal, place: Expression, values: readonly Expression[], at: Location): Expression {
  const header = [string(kind), place].map((item): Expression => ({ kind: "set", items: [item] }));
  return call([SIGNAL_CALLEE], [array(...header, ...values)], at);
}

/** Ends the evaluation with an error at `place`. */
export function failure(name: Failure, place: number, values: readonly Expression[], at: Location): Statement {
  return statement(callRuntime("fail", [string(String(place)), string(name), array(...values)], at), at);
}

/** Rules from Rego text in which every name is whole already. Errors in them are reported at `at`. */
export function runtimeRules(text: string, at: Location): Rule[] {
  return relocated(parseModule(`package ${RUNTIME}\n${text}`, at.file).rules, at);
}

export function relocated(rules: readonly Rule[], at: Location): Rule[] {
  return JSON.parse(JSON.stringify(rules), (key, value) => (key === "at" ? at : value)) as Rule[];
}
