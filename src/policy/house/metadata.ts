import type { Location } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { isJsonObject, type Json } from "../../json/value.js";
import { schemaProblems } from "../../schema/explain.js";
import { validate } from "../../schema/generated/rule-metadata.js";
import { parseYaml } from "../../yaml/parse.js";
import { SourceText } from "../../yaml/source-text.js";
import type { RegoFile } from "../rego/files.js";
import { CONTRACT_VERSION, type HouseRule } from "./house-rule.js";

export type Metadata = Omit<HouseRule, "id" | "set" | "at">;

type Written = Pick<Metadata, "title" | "description"> & { readonly custom: Omit<Metadata, "title" | "description"> };

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

/** The YAML of the METADATA block above line `packageLine`, with each character at its place in the file. */
export function metadataBlock({ text }: RegoFile, packageLine: number): string | undefined {
  const lines = linesOf(text).slice(0, packageLine - 1);
  const start = lines.findLastIndex((line) => /^#\s*METADATA\s*$/.test(line));
  if (start < 0) return undefined;
  const end = lines.findIndex((line, index) => index > start && !line.startsWith("#"));
  const isInside = (index: number): boolean => index > start && (end < 0 || index < end);
  return `${lines.map((line, index) => (isInside(index) ? ` ${line.slice(1)}`.trimEnd() : "")).join("\n")}\n`;
}

function checked(block: string, file: string): Json {
  const value = parseYaml(block, file) ?? {};
  const source = new SourceText(block, file);
  const version = isJsonObject(value) && isJsonObject(value.custom) ? value.custom.format_version : undefined;
  if (typeof version === "number" && version > CONTRACT_VERSION) {
    const message = `This rule asks for version ${version} of the rules' contract, and this semgate has version ${CONTRACT_VERSION}.`;
    throw new SemgateError(message, {
      location: source.locate(["custom", "format_version"]),
      help: "Upgrade semgate.",
    });
  }
  const [problem] = schemaProblems(validate, value);
  if (!problem) return value;
  throw new SemgateError(problem.message, { location: source.locate(problem.path, problem.part), help: problem.help });
}

export function readMetadata(block: string, { file, text }: RegoFile): Metadata {
  try {
    const { title, description, custom } = checked(block, file) as unknown as Written;
    const { level, avoid, prefer, parameters } = custom;
    return { title: title.trim(), description: description.trim(), level, avoid, prefer, parameters };
  } catch (error) {
    if (!(error instanceof SemgateError) || !error.location) throw error;
    // The line is shown with its `#`.
    const location: Location = { ...error.location, snippet: linesOf(text)[error.location.line - 1] };
    throw new SemgateError(error.message, { location, help: error.help });
  }
}
