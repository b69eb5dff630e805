// The search of the API and of the MCP tools. Clients count on it to find what Weaver's finds, so it forgives no typo.
import type { Stability } from "../../definition/model.js";
import type { CommonV2 } from "../../document/v2.js";
import { API_KINDS, type ApiKind, type Listed, type Lookup } from "./lookup.js";

export const SEARCH_TYPES = ["all", ...API_KINDS] as const;
export const STABILITIES = [
  "stable",
  "development",
  "experimental",
  "alpha",
  "beta",
  "release_candidate",
  "deprecated",
] as const;

export type Query = {
  /** Without one, everything is listed. */
  readonly text?: string;
  readonly type?: (typeof SEARCH_TYPES)[number];
  readonly stability?: Stability | "experimental";
  readonly hideDeprecated?: boolean;
  /** The characters that part the segments of a name. */
  readonly separator?: string;
};

export type Hit = CommonV2 & { readonly result_type: ApiKind; readonly score: number };

type Texts = Readonly<Record<"name" | "brief" | "note", string>>;

/** The ways to match, each with its score, from the best to the worst. */
function waysToMatch(phrase: string, separator: string): (readonly [number, (texts: Texts) => boolean])[] {
  const spaced = Array.from(phrase, (character) => (`${separator}_`.includes(character) ? " " : character)).join("");
  const words = spaced.match(/\S+/g) ?? [];
  const hasWords = (text: string): boolean => words.length > 0 && words.every((word) => text.includes(word));
  return [
    [100, ({ name }) => name === phrase],
    [80, ({ name }) => name.startsWith(phrase)],
    [70, ({ name }) => name.includes(phrase)],
    [60, ({ name }) => hasWords(name)],
    [40, ({ brief }) => brief.includes(phrase)],
    [35, ({ brief }) => hasWords(brief)],
    [20, ({ note }) => note.includes(phrase)],
    [15, ({ note }) => hasWords(note)],
  ];
}

const hit = ({ kind, definition }: Listed, score: number): Hit => ({ result_type: kind, score, ...definition });

/** All that matches, the best first. What is deprecated comes after all that is not. */
export function search(
  { all }: Lookup,
  { text, type = "all", hideDeprecated, separator = ".", ...query }: Query,
): Hit[] {
  const stability = query.stability === "experimental" ? "development" : query.stability;
  const candidates = all.filter(
    ({ kind, definition }) =>
      (type === "all" || type === kind) &&
      (stability === undefined || stability === definition.stability) &&
      !(hideDeprecated && definition.deprecated),
  );
  if (!text) return candidates.map((listed) => hit(listed, 0));
  const ways = waysToMatch(text.toLowerCase(), separator);
  return candidates
    .flatMap((listed) => {
      const { brief, note = "", deprecated } = listed.definition;
      const texts = { name: listed.name.toLowerCase(), brief: brief.toLowerCase(), note: note.toLowerCase() };
      const [score] = ways.find(([, matches]) => matches(texts)) ?? [];
      return score === undefined ? [] : [hit(listed, deprecated ? Math.floor(score / 10) : score)];
    })
    .sort((a, b) => b.score - a.score);
}
