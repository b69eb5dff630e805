import type { Json, JsonObject } from "../json/value.js";

/** From least to most severe. */
export const LEVELS = ["information", "improvement", "violation"] as const;
export type Level = (typeof LEVELS)[number];

export type SubjectKind =
  | "attribute"
  | "metric"
  | "event"
  | "span"
  | "entity"
  | "attribute_group"
  | "group"
  | "namespace"
  | "component"
  | "file";

/** What a finding is about. For an enum member, its attribute. */
export type Subject = { readonly kind: SubjectKind; readonly name: string };

export type Location = {
  /** Relative to the working directory; for a git ref, an archive or a URL, the label that names the file there. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  /** The column after the last character meant, on the same line. */
  readonly end_column?: number;
  /** The text of the line, so that a report can show it without the file. */
  readonly snippet?: string;
  readonly baseline?: true;
};

export type Finding = {
  readonly id: string;
  readonly level: Level;
  readonly message: string;
  /** What to do next. */
  readonly help?: string;
  readonly context: JsonObject;
  readonly subject: Subject;
  readonly location?: Location;
  /** For a finding about a change since the baseline: exactly what changed. */
  readonly change?: JsonObject;
  /** Edits that the rule offers, as schemas/fix.schema.json describes them. */
  readonly fix?: Json;
  /** A key that all the findings of one edit share. Reports for people show them as one. */
  readonly cause?: string;
  /** It only follows from its cause, so its own line needs no change. */
  readonly consequence?: boolean;
  /** How earlier releases reported it, so that the waivers and accepted findings written for them still fit. */
  readonly formerly?: readonly FormerFinding[];
};

/** The parts that differ from today's. */
export type FormerFinding = { readonly id?: string; readonly subject?: Subject; readonly context?: JsonObject };

export function isAtLeast(level: Level, threshold: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(threshold);
}

export function describeLocation({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}
