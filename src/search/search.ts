import { editDistance } from "../findings/suggest.js";
import { compareText } from "../json/value.js";
import type { SearchEntry } from "./entries.js";

type Indexed = { readonly entry: SearchEntry; readonly name: readonly string[]; readonly text: readonly string[] };

// What a word of the query is worth: how well it matches a word, times where that word stands.
const SAME = 1;
const BEGINS = 0.8;
const MISSPELT = 0.6;
const INSIDE = 0.4;
const IN_TEXT = 0.25;
const DEPRECATED = 0.7;

/** `http.requestMethod`, `HTTP_REQUEST_METHOD` and `http request method` are the same three words. */
function wordsOf(text: string, splitsCamelCase = true): string[] {
  const spaced = splitsCamelCase ? text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2") : text;
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** How well each known word stands for `word`. Typos are looked for only when no name holds it as it is. */
function matchesOf(word: string, vocabulary: ReadonlySet<string>, names: ReadonlySet<string>): Map<string, number> {
  const matches = new Map<string, number>();
  for (const known of vocabulary) {
    if (known.includes(word)) matches.set(known, known === word ? SAME : known.startsWith(word) ? BEGINS : INSIDE);
  }
  if (word.length < 3 || [...matches.keys()].some((known) => names.has(known))) return matches;
  const limit = word.length < 7 ? 1 : 2;
  for (const known of matches.size > 0 ? names : vocabulary) {
    const edits = editDistance(word, known, limit);
    if (edits <= limit) matches.set(known, MISSPELT / edits);
  }
  return matches;
}

function best(words: readonly string[], matches: ReadonlyMap<string, number>): number {
  return words.reduce((found, word) => Math.max(found, matches.get(word) ?? 0), 0);
}

/** Zero unless every word of the query is found. A name made of little else than the query scores highest. */
function scoreOf({ entry, name, text }: Indexed, query: readonly ReadonlyMap<string, number>[]): number {
  let total = 0;
  for (const matches of query) {
    const inText = best(text, matches);
    // In prose, the middle of a word means nothing: `port` is not in `transported`.
    const worth = Math.max(best(name, matches), inText === INSIDE ? 0 : IN_TEXT * inText);
    if (worth === 0) return 0;
    total += worth;
  }
  const covered = name.filter((word) => query.some((matches) => matches.has(word))).length / (name.length || 1);
  return (total / query.length + covered / 2) * (entry.deprecated === undefined ? 1 : DEPRECATED);
}

/** Gives a function from a query to the entries that match it, the best first. */
export function searcher(entries: readonly SearchEntry[]): (query: string) => SearchEntry[] {
  const index = entries.map(
    (entry): Indexed => ({
      entry,
      name: wordsOf(entry.name),
      text: wordsOf([entry.brief, ...(entry.values ?? [])].join(" "), false),
    }),
  );
  const names = new Set(index.flatMap(({ name }) => name));
  const vocabulary = new Set([...names, ...index.flatMap(({ text }) => text)]);
  return (query) => {
    const literal = query.trim().toLowerCase();
    // `MongoDB` is one word, and `requestMethod` two.
    const words = wordsOf(query, !wordsOf(query, false).every((word) => vocabulary.has(word)));
    const matches = words.map((word) => matchesOf(word, vocabulary, names));
    const phrase = words.join(" ");
    const scored = index.map((item) => {
      const name = item.entry.name.toLowerCase();
      const isExact = name === literal || item.name.join(" ") === phrase;
      const bonus = isExact ? 10 : name.startsWith(literal) ? 0.2 : name.includes(literal) ? 0.1 : 0;
      return { entry: item.entry, score: bonus + (words.length > 0 ? scoreOf(item, matches) : 0) };
    });
    return scored
      .filter(({ score }) => score > 0)
      .sort(
        (a, b) =>
          b.score - a.score ||
          Number(!!a.entry.source) - Number(!!b.entry.source) ||
          compareText(a.entry.name, b.entry.name),
      )
      .map(({ entry }) => entry);
  };
}
