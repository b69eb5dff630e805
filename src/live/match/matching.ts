// Decides what each piece is compared with: a matcher's word first, then the signal's own name, then the rules' guess.
import { getOwn } from "../../json/value.js";
import type { Definitions } from "../advice/definitions.js";
import type { Piece, PieceOf } from "../pieces.js";
import { type Match, type MatcherConfig, type MatchInfo, NO_MATCH, type SignalKind } from "./match.js";
import type { Matchers } from "./matchers.js";

export type MatchingParts = {
  readonly definitions: Definitions;
  /** Gives the definition of each span, as far as the rules can tell it. */
  readonly guess?: (spans: readonly PieceOf<"span">[]) => readonly (Match | undefined)[];
  readonly matchers?: Matchers;
};

const UNMATCHED_SPAN: Match = { kind: "span" };
const UNMATCHED_EVENT: Match = { kind: "event" };

function naturalMatch({ type, node }: Piece, definitions: Definitions): Match {
  const named = (kind: SignalKind, name: string): Match => {
    const definition = getOwn(definitions[kind], name);
    return definition?.name === name && !definition.refines ? { kind, name, by: "name" } : { kind };
  };
  if (type === "metric") return named("metric", node.name);
  if (type === "log") return node.event_name === "" ? NO_MATCH : named("event", node.event_name);
  if (type === "span_event") return UNMATCHED_EVENT;
  return type === "span" ? UNMATCHED_SPAN : NO_MATCH;
}

function withMatchers(natural: Match, applied: readonly MatcherConfig[]): Match {
  const name = applied.find(({ signal }) => signal !== undefined)?.signal;
  const strict = new Set(applied.flatMap((each) => each.strict_attribute_groups ?? []));
  const groups = new Set(
    applied.flatMap((each) => [...(each.strict_attribute_groups ?? []), ...(each.attribute_groups ?? [])]),
  );
  return {
    ...(name === undefined ? natural : { kind: natural.kind ?? "event", name, by: "matcher" }),
    ...(groups.size > 0 && { groups: [...groups], strict_groups: [...groups].filter((id) => strict.has(id)) }),
  };
}

function matchInfo(natural: Match, match: Match, applied: readonly MatcherConfig[] | undefined): MatchInfo {
  const { name, groups = [], strict_groups = [] } = match;
  const winner = applied?.find(({ signal }) => signal !== undefined);
  return {
    signal: name ?? null,
    signal_matcher: winner?.id ?? null,
    attribute_groups: groups.filter((id) => !strict_groups.includes(id)),
    strict_attribute_groups: strict_groups,
    entries: (applied ?? []).map((each) => ({
      matcher: each.id,
      signal: each.signal ?? null,
      attribute_groups: each.attribute_groups ?? [],
      strict_attribute_groups: each.strict_attribute_groups ?? [],
      ignored: each.signal !== undefined && each !== winner,
    })),
    unmatched: applied?.length === 0 && name === undefined,
    signal_expected: natural.kind !== undefined,
  };
}

/** Pieces with equal matches get the same object, by which their questions are remembered. */
export function matching({ definitions, guess, matchers }: MatchingParts): (pieces: readonly Piece[]) => void {
  const known = new Map<string, Match>([[JSON.stringify(NO_MATCH), NO_MATCH]]);
  let last = { given: NO_MATCH, shared: NO_MATCH };
  function shared(match: Match): Match {
    if (match === last.given) return last.shared;
    const key = JSON.stringify(match);
    if (!known.has(key)) known.set(key, match);
    last = { given: match, shared: known.get(key) ?? match };
    return last.shared;
  }
  return (pieces) => {
    const guesses = guess?.(pieces.filter((piece) => piece.type === "span"));
    let spans = 0;
    for (const piece of pieces) {
      if (piece.parent) piece.match = piece.parent.match;
      else if (piece.type !== "attribute") {
        const natural = (piece.type === "span" && guesses?.[spans++]) || naturalMatch(piece, definitions);
        const applied = matchers?.applyTo(piece);
        piece.match = shared(applied?.length ? withMatchers(natural, applied) : natural);
        if (matchers) piece.matchInfo = matchInfo(natural, piece.match, applied);
      }
    }
  };
}
