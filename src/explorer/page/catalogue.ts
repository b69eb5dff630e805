import type { Change } from "../../diff/change.js";
import { searcher } from "../../search/search.js";
import type { ReportFinding } from "../../verdict/report.js";
import { type Coverage, type Entry, type Index, keyOf, PART_SIZE, type Review, type Source } from "../site/model.js";
import { loadPart } from "./load.js";

type Named = { readonly kind: string; readonly name: string };

export function grouped<Item>(items: readonly Item[], groupOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(groupOf(item));
    if (group) group.push(item);
    else groups.set(groupOf(item), [item]);
  }
  return groups;
}

function bySubject<Item extends { readonly subject: Named }>(items: readonly Item[] = []): (named: Named) => Item[] {
  const groups = grouped(items, ({ subject }) => keyOf(subject));
  return (named) => groups.get(keyOf(named)) ?? [];
}

/** One state of the registry, as the page holds it. */
export class Catalogue {
  readonly findingsOn: (named: Named) => ReportFinding[];
  readonly changesOf: (named: Named) => Change[];
  readonly adviceOn: (named: Named) => Coverage["findings"];
  readonly #places: ReadonlyMap<string, number>;
  readonly #parts = new Map<string, Promise<unknown[]>>();
  #search?: ReturnType<typeof searcher>;

  constructor(
    readonly index: Index,
    readonly review: Review,
  ) {
    this.#places = new Map(index.entries.map((entry, place) => [keyOf(entry), place]));
    this.findingsOn = bySubject(review.report.findings);
    this.changesOf = bySubject(review.diff?.changes);
    this.adviceOn = bySubject(review.coverage?.findings);
  }

  static async load(): Promise<Catalogue> {
    return new Catalogue(...(await Promise.all([loadPart<Index>("index"), loadPart<Review>("review")])));
  }

  find(named: Named): Entry | undefined {
    return this.index.entries[this.#places.get(keyOf(named)) ?? -1];
  }

  sourceOf({ source }: Entry): Source | undefined {
    return this.index.sources.find(({ url }) => source === undefined || url === source);
  }

  search(query: string): Entry[] {
    this.#search ??= searcher(this.index.entries);
    return this.#search(query);
  }

  /** How often it came in the live check; undefined when no report counts its kind. */
  timesSeen(entry: Entry): number | undefined {
    const { coverage } = this.review;
    return coverage?.kinds.includes(entry.kind) ? (coverage.seen[keyOf(entry)] ?? 0) : undefined;
  }

  /** What a series of parts, such as `definitions`, holds for the entry. */
  async detail<Detail>(series: string, entry: Entry): Promise<Detail> {
    const place = this.#places.get(keyOf(entry)) ?? 0;
    const name = `${series}-${Math.floor(place / PART_SIZE)}`;
    const part = this.#parts.get(name) ?? loadPart<unknown[]>(name);
    this.#parts.set(name, part);
    part.catch(() => this.#parts.delete(name));
    return (await part)[place % PART_SIZE] as Detail;
  }
}
