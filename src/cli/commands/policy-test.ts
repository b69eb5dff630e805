import { describeLocation } from "../../findings/finding.js";
import { printable } from "../../findings/printable.js";
import { causeOf, SemgateError } from "../../findings/semgate-error.js";
import { stringifyJson } from "../../json/stringify.js";
import type { TestOutcome } from "../../policy/testing/outcome.js";
import { type TestReport, testPolicies } from "../../policy/testing/test-policies.js";
import { type Paint, painter } from "../../report/color.js";
import { defineCommand } from "../command.js";
import {
  COVERAGE_FLAG,
  OPA_FLAG,
  POLICIES_ARGUMENT,
  POLICY_INPUT_FLAGS,
  policyInputOptions,
  policyLocations,
} from "../policy-flags.js";
import { loadSettings } from "../settings.js";
import { print, usesColor } from "../terminal.js";

const STATUS_COLORS = { passed: "green", failed: "red", skipped: "yellow", updated: "cyan" } as const;

function parseFilter(pattern: string | undefined): RegExp | undefined {
  try {
    return pattern === undefined ? undefined : new RegExp(pattern);
  } catch (error) {
    throw new SemgateError(`--run takes a regular expression. ${causeOf(error)}.`);
  }
}

function testLines({ status, name, location, problems, output }: TestOutcome, paint: Paint): string[] {
  const place = status === "failed" ? `  ${describeLocation(location)}` : "";
  const details = [...problems, ...output.map((line) => `print: ${line}`)];
  return [
    `${paint(status.padEnd(7), STATUS_COLORS[status])}  ${printable(name + place)}`,
    ...details.map((line) => `         ${printable(line)}`),
  ];
}

function textOf({ tests, coverage }: TestReport, quiet: boolean | undefined): string {
  const paint = painter(usesColor(process.stdout));
  const lines = tests.filter(({ status }) => !quiet || status === "failed").flatMap((test) => testLines(test, paint));
  const counts = Object.keys(STATUS_COLORS).flatMap((status) => {
    const count = tests.filter((test) => test.status === status).length;
    return count > 0 ? [`${count} ${status}`] : [];
  });
  return [lines.join("\n"), coverage, counts.join(", ")].filter(Boolean).join("\n\n");
}

export const command = defineCommand({
  positionals: [POLICIES_ARGUMENT],
  flags: {
    run: { type: "string", describe: "Run only the tests whose name matches this regular expression" },
    update: { type: "boolean", describe: "Write what is found into each expected.yaml that differs" },
    format: { type: "string", alias: "f", choices: ["text", "json"], default: "text", describe: "How to report" },
    ...POLICY_INPUT_FLAGS,
    ...COVERAGE_FLAG,
    ...OPA_FLAG,
  },
  examples: [
    ["semgate policy test policies", "Run the unit tests and the fixtures in a folder"],
    ["semgate policy test --run owner --display-policy-coverage", "Run some, and list the lines that none reached"],
  ],
  async run({ positionals, flags }) {
    const { project, source } = await loadSettings(flags);
    const report = await testPolicies({
      policies: policyLocations(positionals, project),
      ...policyInputOptions(flags, project),
      filter: parseFilter(flags.run),
      update: flags.update,
      judgeHouse: async (fixture) =>
        fixture.policies.house.length > 0
          ? (await import("../../live/house-fixture.js")).judgeHouseFixture(fixture)
          : [],
      coverage: flags["display-policy-coverage"],
      opa: flags.opa,
      source,
    });
    print(flags.format === "json" ? stringifyJson(report, 2) : textOf(report, flags.quiet));
    return report.passed ? 0 : 1;
  },
});
