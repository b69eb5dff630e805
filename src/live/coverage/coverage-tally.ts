import type { Definition, Level } from "../../document/normalized-types.js";
import { compareText } from "../../json/value.js";
import type { SampleAttribute } from "../../otlp/sample.js";
import type { Definitions } from "../advice/definitions.js";
import { SIGNAL_KINDS, type SignalKind } from "../match/match.js";
import type { Piece, PieceOf } from "../pieces.js";
import { CappedTable, clip } from "../tally/capped-table.js";
import type { Coverage, SignalCoverage, UnmatchedSpans } from "./coverage.js";

const MAX_UNMATCHED_NAMES = 1000;
const MAX_NAME = 256;

/** `last` is the row's count when this was last counted, so that two instances of a template count once. */
type Counter = { readonly level: Level; count: number; last?: number };
type Row = {
  count: number;
  readonly attributes: Map<string, Counter>;
  readonly templates: readonly (readonly [prefix: string, counter: Counter])[];
};
type Listed = Pick<SignalCoverage, "kind" | "name" | "expected">;

/** The signals that telemetry can be asked to cover. */
export function coverableSignals(definitions: Definitions): (Definition & { kind: SignalKind })[] {
  return SIGNAL_KINDS.flatMap((kind) =>
    Object.entries(definitions[kind])
      .filter(([key, { name, refines, deprecated }]) => key === name && !refines && !deprecated)
      .map(([, definition]) => ({ ...definition, kind })),
  );
}

/** An instance of a template counts for the template. */
function counterOf({ attributes, templates }: Row, name: string): Counter | undefined {
  return attributes.get(name) ?? templates.find(([prefix]) => name.startsWith(prefix))?.[1];
}

/** Counts what came of each signal, in bounded memory. */
export class CoverageTally {
  private readonly rows = {
    span: new Map<string, Row>(),
    metric: new Map<string, Row>(),
    event: new Map<string, Row>(),
  };
  private readonly unmatched: CappedTable<{ count: number; spans: Omit<UnmatchedSpans, "count"> }>;

  /** `listed` are in the result even if they never come. */
  constructor(
    private readonly listed: readonly Listed[],
    private readonly minimum: number | undefined,
    limit = MAX_UNMATCHED_NAMES,
  ) {
    this.unmatched = new CappedTable(limit);
  }

  add(piece: Piece, definitions: Definitions): void {
    const { type, node, match } = piece;
    if (type === "attribute" || type === "exemplar" || (type === "metric" && node.data_points?.length)) return;
    if (!match.kind || match.name === undefined || match.rivals) {
      if (piece.type === "span") this.addUnmatched(unmatchedOf(piece), 1);
      return;
    }
    const name = definitions[match.kind][match.name]?.refines ?? match.name;
    const row = this.rows[match.kind].get(name) ?? this.open(match.kind, name, definitions);
    row.count++;
    if ("attributes" in node) countAttributes(row, node.attributes);
  }

  /** Adds the coverage of another run against the same registry. */
  absorb({ signals, unmatched_spans, unlisted_spans }: Coverage): void {
    for (const { kind, name, count, attributes = {} } of signals.filter((signal) => signal.count > 0)) {
      const row = this.rows[kind].get(name) ?? { count: 0, attributes: new Map<string, Counter>(), templates: [] };
      this.rows[kind].set(name, row);
      row.count += count;
      for (const [key, { level, count }] of Object.entries(attributes)) {
        row.attributes.set(key, { level, count: count + (row.attributes.get(key)?.count ?? 0) });
      }
    }
    for (const { count, ...spans } of unmatched_spans) this.addUnmatched(spans, count);
    this.unmatched.addUnlisted(unlisted_spans);
  }

  result(): Coverage {
    const signals = SIGNAL_KINDS.flatMap((kind) => {
      const listed = new Map(this.listed.filter((each) => each.kind === kind).map((each) => [each.name, each]));
      return [...new Set([...listed.keys(), ...this.rows[kind].keys()])].sort(compareText).map((name) => {
        const row = this.rows[kind].get(name);
        const counters = Array.from(row?.attributes ?? [], ([key, { level, count }]) => [key, { level, count }]);
        const attributes = row && Object.fromEntries(counters);
        return { kind, name, count: row?.count ?? 0, expected: listed.get(name)?.expected, attributes };
      });
    });
    const { rows, unlisted } = this.unmatched.contents();
    const unmatched = rows.map(([, { spans, count }]) => ({ ...spans, count })).sort((a, b) => b.count - a.count);
    return { signals, unmatched_spans: unmatched, unlisted_spans: unlisted, minimum: this.minimum };
  }

  private open(kind: SignalKind, name: string, definitions: Definitions): Row {
    const counters = Object.entries(definitions[kind][name]?.attributes ?? {}).map(([key, use]): [string, Counter] => [
      key,
      { level: use.requirement_level, count: 0, last: 0 },
    ]);
    const templates = counters
      .filter(([key]) => definitions.attribute[key]?.type?.startsWith("template["))
      .map(([key, counter]) => [`${key}.`, counter] as const);
    const row = { count: 0, attributes: new Map(counters), templates };
    this.rows[kind].set(name, row);
    return row;
  }

  private addUnmatched(spans: Omit<UnmatchedSpans, "count">, count: number): void {
    const key = [spans.scope, spans.kind, spans.name, spans.candidates].join("\n");
    const row = this.unmatched.get(key);
    if (row) row.count += count;
    else this.unmatched.insert(key, { count, spans });
  }
}

function countAttributes(row: Row, attributes: readonly SampleAttribute[]): void {
  for (const { name } of attributes) {
    const counter = counterOf(row, name);
    if (!counter || counter.last === row.count) continue;
    counter.count++;
    counter.last = row.count;
  }
}

function unmatchedOf({ node, signal, match }: PieceOf<"span">): Omit<UnmatchedSpans, "count"> {
  return {
    scope: signal.scope?.name ? clip(signal.scope.name, MAX_NAME) : undefined,
    kind: node.kind,
    name: clip(node.name, MAX_NAME),
    candidates: match.rivals && [match.name ?? "", ...match.rivals].sort(compareText),
  };
}
