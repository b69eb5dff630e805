import type { Location, Subject } from "../../findings/finding.js";
import { stringifyJson } from "../../json/stringify.js";
import { isJsonObject, type Json, type JsonObject } from "../../json/value.js";
import type { ReportFinding } from "../../verdict/report.js";
import type { Advice, Judgement } from "../advice/advice.js";
import { type Piece, pieceName, type Signal } from "../pieces.js";
import { clip } from "./capped-table.js";

/** One place where a problem was seen. */
export type Example = {
  readonly signal_type?: string;
  readonly signal_name?: string;
  /** The `service.name` of the resource. */
  readonly service?: string;
  /** The attribute's value as JSON text, cut short if it is long. */
  readonly value?: string;
  readonly location?: Location;
};

/** A finding that stands for all its repeats. Its message is that of the example. */
export type Problem = ReportFinding & {
  readonly count: number;
  readonly example?: Example;
  /** It stands for all of a rule's findings that the limit on distinct problems leaves out. */
  readonly unlisted?: true;
};

const MAX_NAME = 256;
const MAX_VALUE = 120;
const MAX_MESSAGE = 1024;
const MAX_CONTEXT = 4096;

export function subjectOf(piece: Piece, { subject }: Judgement): Subject {
  const { type, signal } = piece;
  const name = subject ?? pieceName(piece) ?? signal.name ?? type;
  if (type === "attribute") return { kind: "attribute", name };
  if (type === "log" || type === "span_event") return { kind: "event", name };
  if (type === "span" || type === "span_link") return { kind: "span", name };
  return { kind: type === "resource" ? "entity" : "metric", name };
}

/** The context without the value that was sent, which varies between repeats of one problem. */
function lastingContext(context: Json): JsonObject {
  if (!isJsonObject(context)) return context === null ? {} : { value: context };
  const { attribute_value: _, ...lasting } = context;
  return lasting;
}

/** What tells two problems of one rule and subject apart. */
function distinctionOf(context: Json): string {
  const text = stringifyJson(lastingContext(context));
  return text.length > MAX_CONTEXT ? "{}" : text;
}

export const problemKey = ({ kind, name }: Subject, context: Json): string =>
  `${kind} ${clip(name, MAX_NAME)}\n${distinctionOf(context)}`;

/** An example without its value. */
export function placeOf(signal: Signal): Example {
  const service = signal.resource?.attributes.find(({ name }) => name === "service.name")?.value;
  return {
    signal_type: signal.type ?? undefined,
    signal_name: signal.name ? clip(signal.name, MAX_NAME) : undefined,
    service: typeof service === "string" ? clip(service, MAX_NAME) : undefined,
    location: signal.location,
  };
}

/** Every text is cut to a bounded length, since a run keeps thousands of problems. */
export function describeProblem(piece: Piece, advice: Advice, judgement: Judgement, place: Example): Problem {
  const subject = subjectOf(piece, judgement);
  const value = piece.type === "attribute" ? piece.node.value : null;
  return {
    id: advice.id,
    level: advice.level,
    message: clip(advice.message, MAX_MESSAGE),
    help: judgement.help && clip(judgement.help, MAX_MESSAGE),
    context: judgement.problemKey?.endsWith("\n{}") ? {} : lastingContext(advice.context),
    subject: { kind: subject.kind, name: clip(subject.name, MAX_NAME) },
    count: 1,
    example: { ...place, value: value === null ? undefined : clip(stringifyJson(value), MAX_VALUE) },
  };
}
