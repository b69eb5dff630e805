// Reads and writes the file of accepted findings, which schemas/accepted.schema.json describes.
import fs from "node:fs";
import path from "node:path";
import { displayPath, readText } from "../files/read.js";
import { writeAtomically } from "../files/write.js";
import type { Finding, Subject } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { inKeyOrder } from "../json/key-order.js";
import { stringifyJson } from "../json/stringify.js";
import { compareText, isJsonObject } from "../json/value.js";
import { schemaProblems } from "../schema/explain.js";
import { validate } from "../schema/generated/accepted.js";
import { parseYaml } from "../yaml/parse.js";
import { SourceText } from "../yaml/source-text.js";
import { findRule } from "./rules.js";

const FORMAT_VERSION = 2;

/** What a change was accepted against. */
export type BaselineStamp = { readonly files: string; readonly commit?: string; readonly release?: string };

export type AcceptedFinding = Pick<Finding, "id" | "subject" | "message" | "context" | "change"> & {
  readonly baseline?: BaselineStamp;
};

export function readAccepted(file: string, label = displayPath(file)): readonly AcceptedFinding[] {
  return fs.existsSync(file) ? parseAccepted(readText(file), label) : [];
}

export function parseAccepted(text: string, label: string): readonly AcceptedFinding[] {
  const source = new SourceText(text, label);
  const value = parseYaml(source.text, source.label);
  const version = isJsonObject(value) ? value.format_version : undefined;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new SemgateError(`This file has format version ${version}, and this semgate reads up to ${FORMAT_VERSION}.`, {
      location: source.locate(["format_version"]),
      help: "Upgrade semgate.",
    });
  }
  const [problem] = schemaProblems(validate, value);
  if (!problem) return (value as { findings: readonly AcceptedFinding[] }).findings;
  throw new SemgateError(problem.message, {
    location: source.locate(problem.path, problem.part),
    help: problem.help ?? "Mend the file, or delete it and accept the findings again.",
  });
}

/** A file is named from the folder of accepted findings, so that the working directory does not matter. */
export function storedSubject({ kind, name }: Subject, file: string): Subject {
  if (kind !== "file" || !fs.existsSync(name)) return { kind, name };
  return { kind, name: path.relative(path.dirname(file), name).split(path.sep).join("/") };
}

export function entryText({ id, subject, context, change, baseline, message }: AcceptedFinding): string {
  const exact = { change: change && inKeyOrder(change), baseline: baseline && inKeyOrder(baseline) };
  return stringifyJson({ id, subject, context: inKeyOrder(context), ...exact, message });
}

/**
 * Writes `findings` and keeps the entries of rules that did not run, whose number it returns.
 * The entries are sorted, one a line, for small diffs.
 */
export function writeAccepted(
  file: string,
  findings: readonly Finding[],
  wasJudged: (id: string) => boolean,
  stamp?: BaselineStamp,
): number {
  const kept = readAccepted(file).filter(({ id }) => !wasJudged(id));
  const added = findings.map(({ id, subject, context, change, message }) => {
    const baseline = change || findRule(id)?.set === "compatibility" ? stamp : undefined;
    return { id, subject: storedSubject(subject, file), context, change, baseline, message };
  });
  const entries = [...kept, ...added];
  const lines = entries.map((entry) => `\n    ${entryText(entry)}`).sort(compareText);
  const list = lines.length > 0 ? `[${lines.join(",")}\n  ]` : "[]";
  // The lowest version that will do, so that colleagues with an earlier release can read it.
  const version = entries.some(({ change, baseline }) => change || baseline) ? FORMAT_VERSION : 1;
  writeAtomically(file, `{\n  "format_version": ${version},\n  "findings": ${list}\n}\n`);
  return kept.length;
}
