import { packageVersion } from "../files/package-files.js";
import type { Level, Location } from "../findings/finding.js";
import { oneLine, shortened } from "../findings/wording.js";
import type { Rule } from "../verdict/rules.js";
import { beneathTitle } from "./causes.js";
import { fingerprinter } from "./fingerprint.js";
import { jsonReport } from "./json.js";
import type { Outcome, ShownFinding } from "./outcome.js";
import { fromRepositoryRoot, type RepositoryPlace, requiredPlacer } from "./repository-place.js";
import { ruleHelp } from "./rule-help.js";
import { placeOf } from "./shown-finding.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const SARIF_LEVELS: Readonly<Record<Level, string>> = {
  violation: "error",
  improvement: "warning",
  information: "note",
};

/** GitHub cuts off a longer description. */
const MAX_DESCRIPTION = 1024;

/** In SARIF's texts a single brace opens a placeholder. */
const withBraces = (text: string): string => text.replace(/[{}]/g, "$&$&");

/** A custom policy states nothing but its findings, and GitHub requires a description and help for every rule. */
function ruleFrom({ id, level, message, help }: ShownFinding): Rule {
  const description = `A rule of this project's own policies. It reports findings such as this one: ${oneLine(message)}`;
  const advice = help ?? `To see what it requires, look for \`${id}\` in the Rego files.`;
  return { id, set: "custom", title: id, description: `${description}\n\n${advice}`, level };
}

function descriptor(rule: Rule) {
  const help = withBraces(ruleHelp(rule));
  return {
    id: rule.id,
    shortDescription: { text: withBraces(shortened(rule.title, MAX_DESCRIPTION)) },
    fullDescription: { text: withBraces(shortened(rule.description.trim(), MAX_DESCRIPTION)) },
    help: { text: help, markdown: rule.set === "custom" ? undefined : help },
    defaultConfiguration: { level: SARIF_LEVELS[rule.level] },
    properties: { tags: [rule.set] },
  };
}

function regionOf({ line, column, end_column, snippet }: Location) {
  return {
    region: { startLine: line, startColumn: column, endColumn: end_column },
    contextRegion: snippet === undefined ? undefined : { startLine: line, snippet: { text: snippet } },
  };
}

export function artifactLocation(file: string) {
  return { uri: Buffer.from(file).toString().split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}

function physicalLocation({ file, region }: RepositoryPlace) {
  return {
    artifactLocation: artifactLocation(file),
    ...(region ? regionOf(region) : { region: { startLine: 1 } }),
  };
}

/** `[text](target)` would read as a link. Other brackets, as in `string[]`, stay as they are. */
export const messageText = (text: string): string =>
  withBraces(text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text);

function result(finding: ShownFinding, place: RepositoryPlace) {
  const { id, level, message, help, context, subject, location, waiver } = finding;
  const origin = location && !place.region && `At ${placeOf(finding)}.`;
  const beneath = finding.beneath && `${beneathTitle(finding)}.`;
  return {
    ruleId: id,
    // A reader that ignores suppressions must not fail a pull request on a waived finding.
    level: waiver ? "note" : SARIF_LEVELS[level],
    message: { text: messageText([message, help, origin, beneath].filter(Boolean).join(" ")) },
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

export type FixesOf = (finding: ShownFinding) => readonly object[] | undefined;

/** SARIF 2.1.0. `rules` give the help. The findings beneath a result are its related locations. */
export function sarifReport(outcome: Outcome, rules: readonly Rule[], fixesOf?: FixesOf): string {
  const rulesById = new Map(rules.map((rule) => [rule.id, rule]));
  const used = new Map(outcome.findings.map((finding) => [finding.id, finding]));
  const indexes = new Map([...used.keys()].map((id, index) => [id, index]));
  const fingerprint = fingerprinter();
  const [place, renamed] = [requiredPlacer(outcome.registry), fromRepositoryRoot(outcome.registry)];
  const descriptors = [...used.values()].map((finding) => descriptor(rulesById.get(finding.id) ?? ruleFrom(finding)));
  const run = {
    tool: { driver: { name: "semgate", semanticVersion: packageVersion(), rules: descriptors } },
    columnKind: "utf16CodeUnits",
    invocations: [{ executionSuccessful: true }],
    results: outcome.findings.map((finding) => ({
      ...result(renamed(finding), place(finding.location)),
      relatedLocations: finding.beneath?.map(({ id, message, location }, index) => ({
        id: index + 1,
        physicalLocation: physicalLocation(place(location)),
        message: { text: messageText(message) },
        properties: { ruleId: id },
      })),
      fixes: fixesOf?.(finding),
      ruleIndex: indexes.get(finding.id),
      partialFingerprints: { "semgate/v1": fingerprint(renamed(finding)) },
    })),
    properties: { passed: outcome.passed },
  };
  return jsonReport({ $schema: SCHEMA, version: "2.1.0", runs: [run] });
}
