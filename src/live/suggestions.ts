import type { Definition, Keyed } from "../document/normalized-types.js";
import { editDistance } from "../findings/suggest.js";
import { getOwn } from "../json/value.js";
import type { Definitions } from "./advice/definitions.js";
import type { Problem } from "./tally/problem.js";

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");

/** The only name that is spelt nearly like `name`. Another number makes another name, as in `http2`. */
function nearest(name: string, names: readonly string[], edits: number): string | undefined {
  const digitsOf = (text: string): string => text.replace(/\D/g, "");
  // One edit leaves one end of a name as it was, and that is much quicker to test.
  const isNear = (each: string, limit: number): boolean =>
    (limit > 1 || each[0] === name[0] || each.at(-1) === name.at(-1)) && editDistance(name, each, limit) <= limit;
  for (let limit = 1; limit <= Math.min(edits, name.length / 6); limit++) {
    const near = names.filter((each) => isNear(each, limit) && digitsOf(each) === digitsOf(name));
    if (near.length > 0) return near.length === 1 ? near[0] : undefined;
  }
  return undefined;
}

/** Among all of a registry's names only a slip of one letter, or of case and punctuation, is beyond doubt. */
function speller(table: Keyed<Definition>): (name: string) => string | undefined {
  const names = Object.keys(table).filter((key) => table[key]?.name === key && !table[key].refines);
  const byLetters = new Map(names.sort().map((name) => [lettersOf(name), name]));
  return (name) => byLetters.get(lettersOf(name)) ?? nearest(name, names, 1);
}

function listedBySignal(definitions: Definitions, { example = {} }: Problem): string[] {
  const kind = example.signal_type === "log" ? "event" : example.signal_type;
  if (kind !== "span" && kind !== "metric" && kind !== "event") return [];
  return Object.keys(getOwn(definitions[kind], example.definition ?? example.signal_name ?? "")?.attributes ?? {});
}

/** Finds the defined name that an unknown one misspells, following a rename. What its signal lists comes first. */
export function nameSuggester(definitions: Definitions): (problem: Problem) => string | undefined {
  const spellers = new Map<string, ReturnType<typeof speller>>();
  return (problem) => {
    const { kind, name } = problem.subject;
    if (kind !== "attribute" && kind !== "metric" && kind !== "event") return undefined;
    const spell = spellers.get(kind) ?? speller(definitions[kind]);
    spellers.set(kind, spell);
    const listed = kind === "attribute" ? listedBySignal(definitions, problem) : [];
    const meant = nearest(name, listed, 2) ?? spell(name);
    const deprecated = meant === undefined ? undefined : getOwn(definitions[kind], meant)?.deprecated;
    return deprecated ? deprecated.renamed_to : meant;
  };
}
