// The `input` of a rule under policies/advice. Rules are pure, so pieces with the same question get the same advice.
import { stringifyJson } from "../../json/stringify.js";
import { getOwn, type Json, type JsonObject, setOwn } from "../../json/value.js";
import type { SampleAttribute } from "../../otlp/sample.js";
import { complexTypeOf } from "../../otlp/sample.js";
import { type Match, NO_MATCH } from "../match/match.js";
import type { Piece, PieceOf } from "../pieces.js";
import type { AdviceData } from "./data.js";
import { type Step, WrittenQuestions } from "./written-questions.js";

/** How much of a piece the rules see. A value that they do not see is null. */
export type Sight = {
  readonly value: (name: string, piece: Piece) => boolean;
  /** Whether an attribute is left out of the piece that carries it. It is still a piece of its own. */
  readonly hides?: (name: string) => boolean;
  readonly spanName: (match: Match) => boolean;
  readonly resource: (match: Match) => boolean;
  readonly scope: boolean;
};

function attributesOf(attributes: readonly SampleAttribute[], piece: Piece, sight: Sight): JsonObject {
  const byName: Record<string, Json> = {};
  for (const { name, value } of attributes) {
    if (!sight.hides?.(name)) setOwn(byName, name, sight.value(name, piece) ? value : null);
  }
  return byName;
}

function sampleOf(piece: Piece, sight: Sight): JsonObject | undefined {
  const { type, node, signal, match } = piece;
  if (type === "attribute") {
    const value = sight.value(node.name, piece) ? node.value : null;
    return { attribute: { name: node.name, type: node.type ?? null, complex_type: complexTypeOf(node), value } };
  }
  if (type === "metric") return { metric: { name: node.name, instrument: node.instrument, unit: node.unit } };
  if (type === "exemplar") return undefined;
  const attributes = attributesOf(node.attributes, piece, sight);
  switch (type) {
    case "span": {
      const name = sight.spanName(match) ? node.name : undefined;
      return { span: { name, kind: node.kind, status: { code: node.status?.code ?? "unset" }, attributes } };
    }
    case "log":
      return { log: { event_name: node.event_name, attributes } };
    case "number_data_point":
    case "histogram_data_point":
    case "exponential_histogram_data_point":
      return { data_point: { metric: signal.name, type, attributes } };
    default:
      return { [type]: { name: "name" in node ? node.name : undefined, attributes } };
  }
}

/** Nothing for a piece that rules do not judge. */
export function ruleInput(piece: Piece, sight: Sight): JsonObject | undefined {
  const sample = sampleOf(piece, sight);
  const { match, parent, signal, type } = piece;
  if (!sample || parent || type === "attribute") return sample && { sample, match };
  const resource = signal.resource && sight.resource(match) ? signal.resource : undefined;
  return {
    sample,
    match,
    resource: resource && { attributes: attributesOf(resource.attributes, piece, sight) },
    instrumentation_scope: sight.scope && signal.scope ? { name: signal.scope.name } : undefined,
  };
}

function builtInSight({ reads, definitions, templates }: AdviceData, withUnknown: boolean): Sight {
  const known = new Set(Object.keys(definitions.attribute));
  const [enums, fixed] = [new Set(reads.attribute_values), new Set(reads.fixed_values)];
  const inName = ({ kind, name = "" }: Match) => (kind === "span" ? getOwn(reads.name_values, name) : undefined);
  return {
    value(name, { type, match }) {
      if (type === "attribute") return enums.has(name);
      if (type === "span") return inName(match)?.includes(name) ?? false;
      return (type === "resource" || type === "instrumentation_scope") && fixed.has(name);
    },
    hides: (name) => !withUnknown && !known.has(name) && !templates.some((template) => name.startsWith(template)),
    spanName: (match) => inName(match) !== undefined,
    resource: ({ kind, name = "" }) => Boolean(kind && getOwn(definitions[kind], name)?.entity_associations),
    scope: definitions.component.self !== undefined,
  };
}

/** Gives, as JSON text, all that the built-in rules see of a piece. */
export function questionWriter(
  data: AdviceData,
  { withSpans, withUnknown }: { readonly withSpans: boolean; readonly withUnknown: boolean },
): (piece: Piece) => string | undefined {
  const sight = builtInSight(data, withUnknown);
  const written = new WrittenQuestions();

  /** Only for the pieces that come in great numbers. */
  function stepOf(piece: Piece): Step {
    const { type, node, match, signal } = piece;
    let step = written.start(match);
    if (type === "attribute") {
      step = written.follow(written.follow(step, node.name), node.type);
      if (typeof node.value === "object") step = written.follow(step, complexTypeOf(node) ?? false);
      return sight.value(node.name, piece) ? written.follow(written.follow(step, true), node.value) : step;
    }
    if (type !== "span" || sight.spanName(match) || sight.resource(match)) return {};
    step = written.follow(written.follow(step, undefined), node.kind);
    step = written.follow(written.follow(step, node.status?.code), sight.scope && signal.scope?.name);
    for (const { name } of node.attributes) if (!sight.hides?.(name)) step = written.follow(step, name);
    return step;
  }

  return (piece) => {
    if (piece.type === "span" && !withSpans) return undefined;
    const step = stepOf(piece);
    if (step.question !== undefined) return step.question;
    const input = ruleInput(piece, sight);
    step.question = input && stringifyJson(input);
    return step.question;
  };
}

const MAX_NAME_LENGTH = 256;

/** Gives what span_match.rego sees of a span. Attributes that the registry does not know are only counted. */
export function spanQuestionWriter({ reads, definitions }: AdviceData): (span: PieceOf<"span">) => string {
  const [spanNames, valued] = [new Set(reads.span_names), new Set(reads.span_values)];
  const vocabulary = new Set(reads.span_words);
  const written = new WrittenQuestions();
  const isKnown = ({ name }: SampleAttribute): boolean =>
    Object.hasOwn(definitions.attribute, name) || reads.span_attribute_prefixes.some((each) => name.startsWith(each));
  const seenValue = ({ name, value }: SampleAttribute): Json => (valued.has(name) ? value : null);
  return ({ node }) => {
    const name = spanNames.has(node.name) ? node.name : undefined;
    const allWords = node.name.slice(0, MAX_NAME_LENGTH).toLowerCase().split(/[ ._]/);
    const words = allWords.filter((word) => vocabulary.has(word));
    const known = node.attributes.filter(isKnown);
    const unknown = node.attributes.length - known.length;
    const families = reads.span_families.filter((family) =>
      node.attributes.some((each) => each.name[family.length] === "." && each.name.startsWith(family)),
    );
    let step = written.start(NO_MATCH);
    for (const part of [name, node.kind, unknown, words.join(), families.join()]) step = written.follow(step, part);
    for (const each of known) step = written.follow(written.follow(step, each.name), seenValue(each));
    if (step.question !== undefined) return step.question;
    const attributes = Object.fromEntries(known.map((each) => [each.name, seenValue(each)]));
    step.question = stringifyJson({ name, words, kind: node.kind, attributes, unknown, families });
    return step.question;
  };
}
