import path from "node:path";
import { displayPath, readText } from "../../files/read.js";
import { writeAtomically } from "../../files/write.js";
import type { Finding } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { getOwn, isJsonArray, isJsonObject, type Json, type JsonObject } from "../../json/value.js";
import { schemaProblems } from "../../schema/explain.js";
import { validate } from "../../schema/generated/policy-fixture.js";
import { parseYaml } from "../../yaml/parse.js";
import { SourceText } from "../../yaml/source-text.js";
import { stringifyYaml } from "../../yaml/stringify.js";
import { parseData } from "../data-files.js";
import { compareTerms, termFromJson } from "../wasm/term.js";

export const EXPECTED_FILE = "expected.yaml";
/** How OpenTelemetry's policy packages record a case: Weaver's JSON diagnostics. */
export const WEAVER_EXPECTED_FILE = "expected-diagnostic-output.json";

const FORMAT_VERSION = 1;

export type ExpectedFinding = {
  readonly id: string;
  readonly level?: string;
  readonly subject?: string;
  readonly message?: string;
  readonly line?: number;
  readonly context?: JsonObject;
};

export type Expectations = {
  readonly v2?: boolean;
  readonly data?: readonly string[];
  readonly preprocessor?: string;
  readonly parameters?: JsonObject;
  readonly findings: readonly ExpectedFinding[];
};

function fromDiagnostics(diagnostics: Json, label: string): Expectations {
  if (!isJsonArray(diagnostics)) throw new SemgateError(`${label} must hold a list of diagnostics.`);
  const field = (value: Json | undefined, key: string) => (isJsonObject(value) ? getOwn(value, key) : undefined);
  const violations = diagnostics.map((item) => field(field(item, "error"), "violation")).filter(isJsonObject);
  const findings = violations.map(({ id, level, message, context }) => ({
    id,
    level,
    message,
    context: context ?? {},
  }));
  return { findings: findings as ExpectedFinding[] };
}

export function readExpectations(file: string): Expectations {
  const label = displayPath(file);
  const text = readText(file, label);
  if (path.basename(file) === WEAVER_EXPECTED_FILE) return fromDiagnostics(parseData(text, label), label);
  // An empty file is a new fixture, for --update to fill.
  const value = parseYaml(text, label) ?? { findings: [] };
  const version = isJsonObject(value) ? value.format_version : undefined;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new SemgateError(`${label} is of format ${version}, and this semgate reads up to ${FORMAT_VERSION}.`, {
      help: "Upgrade semgate.",
    });
  }
  const [problem] = schemaProblems(validate, value);
  if (!problem) return value as Expectations;
  const location = new SourceText(text, label).locate(problem.path, problem.part);
  throw new SemgateError(problem.message, { location, help: problem.help });
}

export function summaryOf({ id, level, subject, message }: Finding): ExpectedFinding {
  return { id, level, subject: subject.kind === "file" ? undefined : subject.name, message };
}

export function writeExpectations(file: string, old: Expectations, findings: readonly Finding[]): void {
  writeAtomically(file, stringifyYaml({ format_version: FORMAT_VERSION, ...old, findings: findings.map(summaryOf) }));
}

function isMatch({ context = {}, ...fields }: ExpectedFinding, finding: Finding): boolean {
  const actual: JsonObject = { ...summaryOf(finding), line: finding.location?.line };
  const holds = (wanted: JsonObject, given: JsonObject): boolean =>
    Object.entries(wanted).every(
      ([key, value = null]) => compareTerms(termFromJson(value), termFromJson(getOwn(given, key) ?? null)) === 0,
    );
  return holds(fields, actual) && holds(context, finding.context);
}

/** Pairs each expectation with a finding of its own. A loose one gives way to an exact one that needs its finding. */
export function unmatched(
  expected: readonly ExpectedFinding[],
  findings: readonly Finding[],
): { missing: ExpectedFinding[]; unexpected: Finding[] } {
  const takenBy = new Map<Finding, ExpectedFinding>();
  const pair = (wanted: ExpectedFinding, tried: Set<Finding>): boolean =>
    findings.some((finding) => {
      if (tried.has(finding) || !isMatch(wanted, finding)) return false;
      tried.add(finding);
      const rival = takenBy.get(finding);
      return (!rival || pair(rival, tried)) && Boolean(takenBy.set(finding, wanted));
    });
  const missing = expected.filter((wanted) => !pair(wanted, new Set()));
  return { missing, unexpected: findings.filter((finding) => !takenBy.has(finding)) };
}
