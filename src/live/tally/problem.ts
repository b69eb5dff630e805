import type { Location, Subject } from "../../findings/finding.js";
import { stringifyJson } from "../../json/stringify.js";
import { isJsonObject, type Json, type JsonObject } from "../../json/value.js";
import type { ReportFinding } from "../../verdict/report.js";
import type { Advice, Judgement } from "../advice/advice.js";
import type { Modifier } from "../advice/modifiers.js";
import { type Piece, pieceName } from "../pieces.js";
import { clip } from "./capped-table.js";

/** One place where a problem was seen. */
export type Example = {
  readonly signal_type?: string;
  readonly signal_name?: string;
  /** The definition that the signal was compared with, where that has another name. */
  readonly definition?: string;
  /** The `service.name` of the resource. */
  readonly service?: string;
  readonly scope_version?: string;
  /** The attribute's value as JSON text, cut short if it is long. */
  readonly value?: string;
  readonly location?: Location;
};

/** A finding that stands for all its repeats in one instrumentation scope. Its message is that of the example. */
export type Problem = ReportFinding & {
  readonly scope?: string;
  readonly count: number;
  readonly example?: Example;
  /** It stands for all of a rule's findings that the limit on distinct problems leaves out. */
  readonly unlisted?: true;
};

const MAX_NAME = 256;
const MAX_VALUE = 120;
const MAX_MESSAGE = 1024;
const MAX_CONTEXT = 4096;

function subjectOf(piece: Piece): Subject {
  const { type, signal } = piece;
  const name = pieceName(piece) ?? signal.name ?? type;
  if (type === "attribute") return { kind: "attribute", name };
  if (type === "log" || type === "span_event") return { kind: "event", name };
  if (type === "span" || type === "span_link") return { kind: "span", name };
  if (type === "instrumentation_scope" || type === "profile") return { kind: "group", name };
  return { kind: type === "resource" ? "entity" : "metric", name };
}

/** A fault of the resource is no library's, whichever signal brought it to light. */
export function scopeOf({ signal }: Piece, { subject }: Judgement): string | undefined {
  return signal.scope?.name && subject?.kind !== "entity" ? clip(signal.scope.name, MAX_NAME) : undefined;
}

/** The context without the value that was sent, which varies between repeats of one problem. */
function lastingContext(context: Json): JsonObject {
  const { attribute_value: _, ...lasting } = isJsonObject(context) ? context : { value: context ?? undefined };
  return stringifyJson(lasting).length > MAX_CONTEXT ? {} : lasting;
}

/** What waivers, accepted findings and the table of problems know a finding by. */
export function identify(piece: Piece, judgement: Judgement): Omit<Problem, "count"> {
  const { id, level, message } = judgement;
  const { kind, name } = judgement.subject ?? subjectOf(piece);
  const context = lastingContext(judgement.context);
  // The first release filed a fault of the resource under each signal, and waivers may still name that.
  const formerly = judgement.subject?.kind === "entity" ? [{ subject: subjectOf(piece) }] : undefined;
  const subject = { kind, name: clip(name, MAX_NAME) };
  return { id, level, message, context, subject, scope: scopeOf(piece, judgement), formerly };
}

export const problemKey = ({ subject, context, scope = "" }: Pick<Problem, "subject" | "context" | "scope">): string =>
  `${subject.kind} ${subject.name}\n${stringifyJson(context)}\n${scope}`;

/** An example without its value. */
export function placeOf({ signal, match }: Piece): Example {
  const service = signal.resource?.attributes.find(({ name }) => name === "service.name")?.value;
  return {
    signal_type: signal.type ?? undefined,
    signal_name: signal.name ? clip(signal.name, MAX_NAME) : undefined,
    definition: match.name === signal.name ? undefined : match.name,
    service: typeof service === "string" ? clip(service, MAX_NAME) : undefined,
    scope_version: signal.scope?.version ? clip(signal.scope.version, MAX_NAME) : undefined,
    location: signal.location,
  };
}

/** Every text is cut to a bounded length, since a run keeps thousands of problems. */
export function describeProblem(piece: Piece, advice: Advice, judgement: Judgement, place: Example): Problem {
  const { context, subject, scope } = identify(piece, judgement);
  const value = piece.type === "attribute" ? piece.node.value : null;
  return {
    id: advice.id,
    level: advice.level,
    message: clip(advice.message, MAX_MESSAGE),
    help: judgement.help && clip(judgement.help, MAX_MESSAGE),
    context,
    subject,
    scope,
    count: 1,
    example: {
      ...place,
      scope_version: scope && place.scope_version,
      value: value === null ? undefined : clip(stringifyJson(value), MAX_VALUE),
    },
  };
}

/** A finding about the run as a whole, unless the configuration drops it. */
export function runProblem(judgement: Judgement, modify: Modifier = (advice) => advice): Problem | undefined {
  const { id, message, help, subject = { kind: "group", name: "*" } } = judgement;
  const context = lastingContext(judgement.context);
  const signal = { signal_type: subject.kind === "event" ? "log" : subject.kind, signal_name: subject.name };
  const advice = modify(
    { type: "PolicyFinding", id, level: judgement.level, message, context, ...signal },
    subject.name,
  );
  return advice && { id, level: advice.level, message, help, context, subject, count: 1 };
}
