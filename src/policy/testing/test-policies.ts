import path from "node:path";
import { displayPath } from "../../files/read.js";
import { SemgateError } from "../../findings/semgate-error.js";
import type { CompileOptions } from "../compile/compile.js";
import { coverageReport } from "../coverage-report.js";
import { CustomPolicies } from "../custom-policies.js";
import { loadData } from "../data-files.js";
import { findPolicies } from "../find-policies.js";
import type { RunOptions } from "../program-runner.js";
import { type Fixture, type FixtureOptions, findFixtures, runFixture } from "./fixtures.js";
import { describeError, type TestOutcome } from "./outcome.js";
import { runUnitTests } from "./unit-tests.js";

export type TestOptions = FixtureOptions &
  Pick<CompileOptions, "opa" | "source" | "coverage"> &
  Pick<RunOptions, "limits"> & {
    /** Files and folders with policies, their tests and their fixtures. */
    readonly policies: readonly string[];
    /** Run only the tests whose name holds a match. */
    readonly filter?: RegExp;
  };

export type TestReport = {
  readonly format_version: 1;
  readonly passed: boolean;
  readonly tests: readonly TestOutcome[];
  /** With the option `coverage`. */
  readonly coverage?: string;
};

const nameOf = ({ file }: Fixture): string => displayPath(path.dirname(file));

/** Runs Rego unit tests and fixture registries. Throws if the policies do not compile, or if there is no test. */
export async function testPolicies(options: TestOptions): Promise<TestReport> {
  const found = await findPolicies(options);
  const selects = (name: string): boolean => options.filter === undefined || name.search(options.filter) >= 0;
  const unit = await runUnitTests(found.files, { ...options, data: loadData(options.data ?? []), selects });
  const tests = [...unit.outcomes];

  let output: string[] = [];
  const started = new Map<string | undefined, CustomPolicies>();
  async function policiesOf({ owner }: Fixture): Promise<CustomPolicies> {
    const isOwned = (file: string): boolean => owner !== undefined && path.resolve(file).startsWith(owner + path.sep);
    const judgesWith = found.files.some(({ file }) => isOwned(file)) ? isOwned : undefined;
    const print = (line: string) => output.push(line);
    const policies = started.get(owner) ?? (await CustomPolicies.start(found, { ...options, judgesWith, print }));
    started.set(owner, policies);
    return policies;
  }

  for (const fixture of options.policies.flatMap(findFixtures).filter((item) => selects(nameOf(item)))) {
    const policies = await policiesOf(fixture);
    output = [];
    const result = await runFixture(fixture, policies, options).catch((error: unknown) => {
      if (!(error instanceof SemgateError)) throw error;
      return { status: "failed", problems: [describeError(error), ...(error.help ? [error.help] : [])] } as const;
    });
    const location = { file: displayPath(fixture.file), line: 1, column: 1 };
    tests.push({ kind: "fixture", name: nameOf(fixture), location, output, ...result });
  }

  if (tests.every(({ status }) => status === "skipped")) {
    const where = `${options.policies.join(", ")}${options.filter ? ` that matches ${options.filter}` : ""}`;
    throw new SemgateError(`There is no test to run in ${where}.`, {
      help: "A test is a rule named `test_...`, or a folder that holds expected.yaml and registry/.",
    });
  }
  const runners = [
    ...(unit.runner ? [unit.runner] : []),
    ...[...started.values()].flatMap((policies) => policies.runners),
  ];
  const coverage = options.coverage ? coverageReport(runners) : undefined;
  return { format_version: 1, passed: tests.every(({ status }) => status !== "failed"), tests, coverage };
}
