import { compareText, double, isJsonObject, type JsonNumber } from "../../json/value.js";
import type { AdviceResult } from "../advice/advice.js";
import type { Definitions } from "../advice/definitions.js";
import type { MatcherCounts } from "../match/match.js";
import type { Piece } from "../pieces.js";
import { CappedTable, type Counted, clip } from "./capped-table.js";

export const MAX_TABLE_ROWS = 10_000;
const MAX_KEY_LENGTH = 512;

export const COVERED_KINDS = ["attributes", "metrics", "events"] as const;
type CoveredKind = (typeof COVERED_KINDS)[number];

const TOTALS = ["total_entities", "total_advisories", "no_advice_count"] as const;
const OPEN_TABLES = [
  "total_entities_by_type",
  "advice_level_counts",
  "highest_advice_level_counts",
  "advice_type_counts",
  "advice_message_counts",
  "seen_non_registry_attributes",
  "seen_non_registry_metrics",
  "seen_non_registry_events",
] as const;
type OpenTable = (typeof OPEN_TABLES)[number];

export type CountsByName = Readonly<Record<string, number>>;

/** Weaver's statistics, and `truncated` if a table had more rows than the limit. */
export type Statistics = Readonly<Record<(typeof TOTALS)[number], number>> &
  Readonly<Record<OpenTable | `seen_registry_${CoveredKind}`, CountsByName>> & {
    readonly registry_coverage: JsonNumber;
    /** Present where matchers are configured. */
    readonly matchers?: readonly MatcherCounts[];
    /** `unlisted` has, for each such table, the sum of the counts that it leaves out. */
    readonly truncated?: { readonly limit: number; readonly unlisted: Partial<Record<OpenTable, number>> };
  };

/** The names that are not deprecated, which are those that telemetry can be asked to cover. */
type CurrentNames = Readonly<Record<CoveredKind, readonly string[]>>;

export function currentNames({ attribute, metric, event }: Definitions): CurrentNames {
  const current = (table: Definitions["metric"]) => Object.keys(table).filter((name) => !table[name]?.deprecated);
  return { attributes: current(attribute), metrics: current(metric), events: current(event) };
}

const recordOf = <Key extends string, Value>(keys: readonly Key[], make: (key: Key) => Value) =>
  Object.fromEntries(keys.map((key) => [key, make(key)])) as Record<Key, Value>;

/** Weaver computes the share in single precision, and prints the fewest digits that keep that value. */
function singlePrecision(share: number): JsonNumber {
  const value = Math.fround(share);
  let digits = 1;
  while (Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  return double(Number(value.toPrecision(digits)));
}

/** An instance of a template counts for the template. */
function coveredName(name: string, { all_advice }: AdviceResult): string {
  if (all_advice.length === 0) return name;
  const context = all_advice.find(({ id }) => id === "template_attribute")?.context;
  return isJsonObject(context) && typeof context.template_name === "string" ? context.template_name : name;
}

export class StatisticsTally {
  private readonly totals = recordOf(TOTALS, () => 0);
  private readonly tables: Record<OpenTable, CappedTable<Counted>>;
  private readonly seen: Record<CoveredKind, Map<string, Counted>>;

  constructor(
    current: CurrentNames,
    private readonly limit = MAX_TABLE_ROWS,
  ) {
    this.tables = recordOf(OPEN_TABLES, () => new CappedTable(limit));
    const unseen = (names: Iterable<string>) =>
      [...names].sort(compareText).map((name) => [name, { count: 0 }] as const);
    this.seen = recordOf(COVERED_KINDS, (kind) => new Map(unseen(current[kind])));
  }

  add({ type, node }: Piece, result: AdviceResult): void {
    this.totals.total_entities++;
    this.totals.total_advisories += result.all_advice.length;
    this.count("total_entities_by_type", type.endsWith("data_point") ? "data_point" : type);
    if (result.highest_advice_level) this.count("highest_advice_level_counts", result.highest_advice_level);
    else this.totals.no_advice_count++;
    for (const { id, level, message } of result.all_advice) {
      this.count("advice_level_counts", level);
      this.count("advice_type_counts", id);
      this.count("advice_message_counts", message);
    }
    if (type === "attribute") this.see("attributes", coveredName(node.name, result));
    else if (type === "metric") this.see("metrics", node.name);
    else if (type === "log" && node.event_name !== "") this.see("events", node.event_name);
  }

  /** Adds the statistics of another run against the same registry. */
  absorb(other: Statistics): void {
    for (const total of TOTALS) this.totals[total] += other[total];
    for (const table of OPEN_TABLES) {
      for (const [key, count] of Object.entries(other[table])) this.count(table, key, count);
      this.tables[table].addUnlisted(other.truncated?.unlisted[table] ?? 0);
    }
    for (const kind of COVERED_KINDS) {
      for (const [name, count] of Object.entries(other[`seen_registry_${kind}`])) this.see(kind, name, count);
    }
  }

  result(matchers?: readonly MatcherCounts[]): Statistics {
    const unlisted: Partial<Record<OpenTable, number>> = {};
    const counts = (rows: Iterable<[string, Counted]>) =>
      Object.fromEntries(Array.from(rows, ([key, { count }]) => [key, count]));
    const listed = recordOf(OPEN_TABLES, (table) => {
      const contents = this.tables[table].contents();
      if (contents.unlisted > 0) unlisted[table] = contents.unlisted;
      return counts(contents.rows);
    });
    const coverable = COVERED_KINDS.flatMap((kind) => [...this.seen[kind].values()]);
    return {
      ...this.totals,
      ...listed,
      seen_registry_attributes: counts(this.seen.attributes),
      seen_registry_metrics: counts(this.seen.metrics),
      seen_registry_events: counts(this.seen.events),
      registry_coverage: singlePrecision(coverable.filter(({ count }) => count > 0).length / (coverable.length || 1)),
      ...(matchers && { matchers }),
      ...(Object.keys(unlisted).length > 0 && { truncated: { limit: this.limit, unlisted } }),
    };
  }

  private count(table: OpenTable, fullKey: string, count = 1): void {
    const key = clip(fullKey, MAX_KEY_LENGTH);
    const row = this.tables[table].get(key);
    if (row) row.count += count;
    else this.tables[table].insert(key, { count });
  }

  private see(kind: CoveredKind, name: string, count = 1): void {
    const row = this.seen[kind].get(name);
    if (row) row.count += count;
    else this.count(`seen_non_registry_${kind}`, name, count);
  }
}
