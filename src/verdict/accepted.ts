import fs from "node:fs";
import path from "node:path";
import { displayPath, readText } from "../files/read.js";
import { writeAtomically } from "../files/write.js";
import type { Finding } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { inKeyOrder } from "../json/key-order.js";
import { stringifyJson } from "../json/stringify.js";
import { compareText, isJsonObject } from "../json/value.js";
import { schemaProblems } from "../schema/explain.js";
import { validate } from "../schema/generated/accepted.js";
import { parseYaml } from "../yaml/parse.js";
import { SourceText } from "../yaml/source-text.js";
import type { ReportFinding } from "./report.js";
import { findRule } from "./rules.js";

const FORMAT_VERSION = 1;

export type AcceptedFinding = Pick<Finding, "id" | "subject" | "message" | "context">;

export function readAccepted(file: string): readonly AcceptedFinding[] {
  if (!fs.existsSync(file)) return [];
  const source = new SourceText(readText(file), displayPath(file));
  const value = parseYaml(source.text, source.label);
  const version = isJsonObject(value) ? value.format_version : undefined;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new SemgateError(`This file has format version ${version}, and this semgate reads ${FORMAT_VERSION}.`, {
      location: source.locate(["format_version"]),
      help: "Upgrade semgate.",
    });
  }
  const [problem] = schemaProblems(validate, value);
  if (!problem) return (value as { findings: readonly AcceptedFinding[] }).findings;
  throw new SemgateError(problem.message, {
    location: source.locate(problem.path, problem.part),
    help: problem.help ?? "Mend the file, or delete it and run `semgate accept`.",
  });
}

/** No line, and no wording of our own, which a release may change. A custom policy may say all in its message. */
function identity({ id, subject, context, message }: AcceptedFinding): string {
  return stringifyJson([id, subject.kind, subject.name, inKeyOrder(context), findRule(id) ? "" : message]);
}

/** A file is named from the folder of accepted findings, so that the working directory does not matter. */
function entryOf({ id, subject, message, context }: Finding, file: string): AcceptedFinding {
  const isLocalFile = subject.kind === "file" && fs.existsSync(subject.name);
  const name = isLocalFile ? path.relative(path.dirname(file), subject.name).split(path.sep).join("/") : subject.name;
  return { id, subject: { kind: subject.kind, name }, message, context };
}

/** Each entry excuses one finding that no waiver covers. `fixed` are the entries whose finding is gone. */
export function applyAccepted(
  findings: readonly ReportFinding[],
  file: string,
): { findings: ReportFinding[]; fixed: AcceptedFinding[] } {
  const open = new Map<string, AcceptedFinding[]>();
  for (const entry of readAccepted(file)) {
    const key = identity(entry);
    const alike = open.get(key);
    if (alike) alike.push(entry);
    else open.set(key, [entry]);
  }
  const waiver = { kind: "accepted", reason: `Listed in ${displayPath(file)}.` } as const;
  const marked = findings.map((finding) => {
    const isListed = open.get(identity(entryOf(finding, file)))?.pop() !== undefined;
    return isListed && !finding.waiver ? { ...finding, waiver } : finding;
  });
  return { findings: marked, fixed: [...open.values()].flat() };
}

/** Writes `findings`, and keeps the entries of rules that did not run. Sorted, one a line, for small diffs. */
export function writeAccepted(file: string, findings: readonly Finding[], wasJudged: (id: string) => boolean): number {
  const kept = readAccepted(file).filter(({ id }) => !wasJudged(id));
  const lines = [...kept, ...findings.map((finding) => entryOf(finding, file))]
    .map(({ id, subject, message, context }) => stringifyJson({ id, subject, context: inKeyOrder(context), message }))
    .sort(compareText)
    .map((line) => `\n    ${line}`);
  const list = lines.length > 0 ? `[${lines.join(",")}\n  ]` : "[]";
  writeAtomically(file, `{\n  "format_version": ${FORMAT_VERSION},\n  "findings": ${list}\n}\n`);
  return kept.length;
}
