import { describeLocation } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import type { JsonObject } from "../../json/value.js";
import { type CompileOptions, compileRules } from "../compile/compile.js";
import { Places } from "../lower/lower.js";
import { readPolicies } from "../lower/read-policies.js";
import { ENTRIES, signal } from "../lower/runtime.js";
import { isTest } from "../lower/stage-entries.js";
import { dataFor } from "../program-data.js";
import { Runner, type RunOptions } from "../program-runner.js";
import { array, type Body, type Branch, type Rule, statement, string } from "../rego/ast.js";
import type { RegoFile } from "../rego/files.js";
import { sharesScope, variablesIn } from "../rego/walk.js";
import { isTermArray, type TermSet, termText } from "../wasm/term.js";
import { describeError, type TestOutcome } from "./outcome.js";

export type UnitTestOptions = CompileOptions &
  Pick<RunOptions, "limits"> & { readonly data: JsonObject; readonly selects: (name: string) => boolean };

const nameOf = (rule: Rule): string => [...rule.package, rule.name].join(".");
const hasCases = ({ kind, keys }: Rule): boolean => kind === "value" && keys.length > 0;

/**
 * A copy of a test as an entrypoint, so that two tests of one name cannot cover for each other. It reports each
 * statement that it reaches, which tells where it failed.
 */
function testEntries(rule: Rule, name: string, places: Places): Rule[] {
  const { value, body, at } = rule.branches[0] as Branch;
  const entry = (own: string, branches: readonly Branch[], kind: Rule["kind"]): Rule => {
    return { kind, package: [ENTRIES], name: own, keys: [], branches, at };
  };
  if (hasCases(rule)) {
    // `test_x[case] if { some case in cases; ... }`: the cases are those that the opening statements give.
    const bound = (statements: Body) => new Set(variablesIn(statements, sharesScope));
    const opening = body.findIndex((_, index) =>
      variablesIn(rule.keys).every((key) => bound(body.slice(0, index)).has(key)),
    );
    const key = array(...rule.keys);
    return [
      entry(name, [{ value: key, body: [...body, statement(value, at)], at }], "contains"),
      entry(`${name}_cases`, [{ value: key, body: opening < 0 ? body : body.slice(0, opening), at }], "contains"),
    ];
  }
  const traced = body.flatMap((node) => [
    statement(signal("covered", string(String(places.numberOf(node.at))), [], at), node.at),
    node,
  ]);
  return [
    entry(
      name,
      [{ value, body: traced, at }, ...rule.branches.slice(1)],
      rule.kind === "contains" ? "contains" : "value",
    ),
  ];
}

function problemsOf(rule: Rule, name: string, runner: Runner, places: Places): string[] {
  const result = runner.policy.evaluateTerm(`${ENTRIES}/${name}`);
  if (hasCases(rule)) {
    const texts = (set: unknown): string[] =>
      (set as TermSet).items.filter(isTermArray).map((key) => key.map(termText).join(", "));
    const [passed, cases] = [texts(result), texts(runner.policy.evaluateTerm(`${ENTRIES}/${name}_cases`))];
    if (cases.length === 0) return ["It has no cases."];
    return cases.filter((key) => !passed.includes(key)).map((key) => `The case ${key} failed.`);
  }
  if (result === true) return [];
  if (result !== undefined) return [`Its value is ${termText(result)}, not true.`];
  const last = rule.branches[0]?.body.findLast(({ at }) => runner.reached.has(places.numberOf(at)))?.at;
  return [last ? `${describeLocation(last)} does not hold: ${last.snippet?.trim()}` : "It is undefined."];
}

/** Runs the `test_*` rules of the files, compiled just as the gate compiles policies. */
export async function runUnitTests(
  files: readonly RegoFile[],
  options: UnitTestOptions,
): Promise<{ outcomes: TestOutcome[]; runner?: Runner }> {
  const set = readPolicies(files);
  const tests = set.own.filter((rule) => isTest(rule) && options.selects(nameOf(rule)));
  const active = tests.filter(({ name }) => !name.startsWith("todo_"));
  const places = new Places();
  const entries = active.flatMap((rule, index) => testEntries(rule, `test${index}`, places));
  const compiled = entries.length > 0 ? await compileRules(set, entries, places, options) : undefined;
  let output: string[] = [];
  const runOptions = { limits: options.limits, print: (line: string) => output.push(line) };
  const runner =
    compiled &&
    (await Runner.start(
      { label: "the tests", wasm: compiled.wasm, map: { ...compiled.map, entries: [] } },
      runOptions,
    ));
  runner?.guard("Reading the data", () => runner.policy.setData(dataFor(runner.program.map, options.data)));

  const outcomes = tests.map((rule): TestOutcome => {
    output = [];
    const outcome = { kind: "unit", name: nameOf(rule), location: rule.at, output } as const;
    if (!runner || !active.includes(rule)) return { ...outcome, status: "skipped", problems: [] };
    try {
      const problems = runner.guard("The test", () => problemsOf(rule, `test${active.indexOf(rule)}`, runner, places));
      return { ...outcome, status: problems.length > 0 ? "failed" : "passed", problems };
    } catch (error) {
      if (!(error instanceof SemgateError)) throw error;
      return { ...outcome, status: "failed", problems: [describeError(error)] };
    }
  });
  return { outcomes, runner };
}
