import { packageVersion } from "../files/package-files.js";
import type { Level, Location } from "../findings/finding.js";
import type { Rule } from "../verdict/rules.js";
import { fingerprinter } from "./fingerprint.js";
import { jsonReport } from "./json.js";
import type { Outcome, ShownFinding } from "./outcome.js";
import { type RepositoryPlace, requiredPlacer } from "./repository-place.js";
import { ruleHelp } from "./rule-help.js";
import { placeOf } from "./text.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const SARIF_LEVELS: Readonly<Record<Level, string>> = {
  violation: "error",
  improvement: "warning",
  information: "note",
};

function descriptor({ id, level }: ShownFinding, rule: Rule | undefined) {
  const defaultConfiguration = { level: SARIF_LEVELS[rule?.level ?? level] };
  if (!rule) return { id, shortDescription: { text: id }, defaultConfiguration };
  const help = ruleHelp(rule);
  return {
    id,
    shortDescription: { text: rule.title },
    fullDescription: { text: rule.description.trim() },
    help: { text: help, markdown: help },
    defaultConfiguration,
    properties: { tags: [rule.set] },
  };
}

function regionOf({ line, column, end_column, snippet }: Location) {
  return {
    region: { startLine: line, startColumn: column, endColumn: end_column },
    contextRegion: snippet === undefined ? undefined : { startLine: line, snippet: { text: snippet } },
  };
}

function physicalLocation({ file, region }: RepositoryPlace) {
  const uri = Buffer.from(file).toString().split("/").map(encodeURIComponent).join("/");
  return {
    artifactLocation: { uri, uriBaseId: "%SRCROOT%" },
    ...(region ? regionOf(region) : { region: { startLine: 1 } }),
  };
}

/** `[text](target)` would read as a link. Other brackets, as in `string[]`, stay as they are. */
const messageText = (text: string): string => (text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text);

function result(finding: ShownFinding, place: RepositoryPlace) {
  const { id, level, message, help, context, subject, location, waiver } = finding;
  const origin = location && !place.region && `At ${placeOf(finding)}.`;
  return {
    ruleId: id,
    // A reader that ignores suppressions must not fail a pull request on a waived finding.
    level: waiver ? "note" : SARIF_LEVELS[level],
    message: { text: messageText([message, help, origin].filter(Boolean).join(" ")) },
    locations: [
      { physicalLocation: physicalLocation(place), logicalLocations: [{ kind: subject.kind, name: subject.name }] },
    ],
    suppressions: waiver
      ? [
          {
            kind: "external",
            status: "accepted",
            justification: waiver.reason,
            properties: { expires: waiver.expires },
          },
        ]
      : [],
    properties: { level, context },
  };
}

/** SARIF 2.1.0. `rules` give the help; a finding of a custom policy has only its id. */
export function sarifReport(outcome: Outcome, rules: readonly Rule[]): string {
  const rulesById = new Map(rules.map((rule) => [rule.id, rule]));
  const used = new Map(outcome.findings.map((finding) => [finding.id, finding]));
  const indexes = new Map([...used.keys()].map((id, index) => [id, index]));
  const fingerprint = fingerprinter();
  const place = requiredPlacer(outcome.registry);
  const descriptors = [...used.values()].map((finding) => descriptor(finding, rulesById.get(finding.id)));
  const run = {
    tool: { driver: { name: "semgate", semanticVersion: packageVersion(), rules: descriptors } },
    columnKind: "utf16CodeUnits",
    invocations: [{ executionSuccessful: true }],
    results: outcome.findings.map((finding) => ({
      ...result(finding, place(finding.location)),
      ruleIndex: indexes.get(finding.id),
      partialFingerprints: { "semgate/v1": fingerprint(finding) },
    })),
    properties: { passed: outcome.passed },
  };
  return jsonReport({ $schema: SCHEMA, version: "2.1.0", runs: [run] });
}
