import fs from "node:fs";
import path from "node:path";
import { displayPath } from "../../files/read.js";
import type { Finding } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { stringifyJson } from "../../json/stringify.js";
import type { JsonObject } from "../../json/value.js";
import { loadRegistry } from "../../resolve/load-registry.js";
import type { Registry } from "../../resolve/model.js";
import type { SourceOptions } from "../../source/checkout.js";
import { openLocation } from "../../source/open-location.js";
import type { CustomPolicies } from "../custom-policies.js";
import { filesUnder } from "../find-policies.js";
import { runRegistryStages } from "../judge-registry.js";
import type { StageOptions } from "../stage-inputs.js";
import { EXPECTED_FILE, readExpectations, unmatched, WEAVER_EXPECTED_FILE, writeExpectations } from "./expectations.js";
import { describeError, type TestOutcome } from "./outcome.js";

export type Fixture = {
  /** The file of expected findings. */
  readonly file: string;
  /** The folder whose policies judge it: the one that holds its `tests` folder. */
  readonly owner?: string;
};

export type HouseFixture = {
  readonly policies: CustomPolicies;
  readonly registry: Registry;
  readonly baseline?: Registry;
  /** A file of samples or OTLP/JSON. */
  readonly samples?: string;
  readonly parameters?: JsonObject;
  readonly data?: readonly string[];
};

export type FixtureOptions = Pick<StageOptions, "v2" | "data" | "preprocessor"> & {
  readonly source?: SourceOptions;
  /** Write what is found into expected.yaml, where it differs. */
  readonly update?: boolean;
  /** House rules are run by the gate and by live check, which this folder may not import. */
  readonly judgeHouse?: (fixture: HouseFixture) => Promise<Finding[]>;
};

export function findFixtures(root: string): Fixture[] {
  if (!fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = filesUnder(root).filter((name) => [EXPECTED_FILE, WEAVER_EXPECTED_FILE].includes(path.basename(name)));
  return names.map((name) => {
    const parts = name.split("/");
    const tests = parts.lastIndexOf("tests");
    return {
      file: path.resolve(root, name),
      owner: tests < 0 ? undefined : path.resolve(root, ...parts.slice(0, tests)),
    };
  });
}

async function registryIn(
  folder: string,
  names: readonly string[],
  source?: SourceOptions,
): Promise<Registry | undefined> {
  const location = names.map((name) => path.join(folder, name)).find((candidate) => fs.existsSync(candidate));
  if (location === undefined) return undefined;
  const { registry, findings } = await loadRegistry(await openLocation(location, source), source);
  if (registry) return registry;
  const error = findings.find(({ level }) => level === "violation");
  throw new SemgateError(error?.message ?? `${displayPath(location)} cannot be resolved.`, error);
}

/** Judges a fixture's registry, and compares the findings with those expected. */
export async function runFixture(
  { file }: Fixture,
  policies: CustomPolicies,
  options: FixtureOptions,
): Promise<Pick<TestOutcome, "status" | "problems">> {
  const folder = path.dirname(file);
  const expected = readExpectations(file);
  const registry = await registryIn(folder, ["registry", "current"], options.source);
  if (!registry) throw new SemgateError(`There is no registry/ folder beside ${displayPath(file)}.`);
  const baseline = await registryIn(folder, ["baseline", "base"], options.source);
  const data = expected.data?.map((pattern) => path.resolve(folder, pattern)) ?? options.data;
  const found = await runRegistryStages(policies, {
    registry,
    baseline,
    v2: expected.v2 ?? options.v2,
    asRead: true,
    data,
    preprocessor:
      expected.preprocessor === undefined ? options.preprocessor : path.resolve(folder, expected.preprocessor),
  });
  const samples = [path.join(folder, "samples.json")].find((candidate) => fs.existsSync(candidate));
  const house = await options.judgeHouse?.({
    policies,
    registry,
    baseline,
    samples,
    parameters: expected.parameters,
    data,
  });
  const findings = [...found.map(({ finding }) => finding), ...(house ?? [])];
  const { missing, unexpected } = unmatched(expected.findings, findings);
  const problems = [
    ...missing.map((wanted) => `Expected, but not found: ${stringifyJson(wanted)}`),
    ...unexpected.map((finding) => `Found, but not expected: ${finding.id} at ${describeError(finding)}`),
  ];
  if (problems.length === 0) return { status: "passed", problems };
  if (!options.update || path.basename(file) !== EXPECTED_FILE) return { status: "failed", problems };
  writeExpectations(file, expected, findings);
  return { status: "updated", problems: [] };
}
