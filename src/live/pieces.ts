import type { Location } from "../findings/finding.js";
import type { DataPoint, Sample, SampleAttribute, SampleResource, SampleScope } from "../otlp/sample.js";
import { scopeOf } from "../otlp/sample.js";
import type { AdviceResult } from "./advice/advice.js";
import { type Match, type MatchInfo, NO_MATCH } from "./match/match.js";

/** The top-level sample that a piece lies in. */
export type Signal = {
  readonly type: "span" | "metric" | "log" | "profile" | "resource" | "instrumentation_scope" | null;
  readonly name: string | null;
  readonly resource?: SampleResource;
  readonly scope?: SampleScope;
  /** Where the sample starts, if it was read from a file. */
  readonly location?: Location;
};

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type Nodes = { [Type in KeysOf<Sample>]: Extract<Sample, Record<Type, unknown>>[Type] } & {
  number_data_point: DataPoint;
  histogram_data_point: DataPoint;
  exponential_histogram_data_point: DataPoint;
  exemplar: DataPoint["exemplars"][number];
};

export type PieceType = keyof Nodes;

/** A part of a sample that gets advice of its own. */
export type Piece = {
  [Type in PieceType]: {
    readonly type: Type;
    readonly node: Nodes[Type] & { live_check_result?: AdviceResult | null };
    readonly signal: Signal;
    /** The piece whose match this one shares, as an attribute shares its span's. */
    readonly parent: Piece | undefined;
    match: Match;
    matchInfo?: MatchInfo;
  };
}[PieceType];

export type PieceOf<Type extends PieceType> = Extract<Piece, { type: Type }>;

/** The name by which filters know a piece. */
export function pieceName({ type, node }: Piece): string | undefined {
  if (type === "log") return node.event_name;
  return "name" in node ? node.name : undefined;
}

function pointType(point: DataPoint) {
  if ("value" in point) return "number_data_point";
  return "scale" in point ? "exponential_histogram_data_point" : "histogram_data_point";
}

/** Takes samples apart into pieces, each before those inside it. It remembers their resource and scope. */
export class PieceCollector {
  private pieces: Piece[] = [];
  private resource: SampleResource | undefined;
  private statedScope: SampleScope | undefined;
  private notedScope: Piece | undefined;

  /** With `withScopes`, the scope that OTLP gave to samples is a piece too. */
  constructor(private readonly withScopes = false) {}

  collect(samples: readonly Sample[], locations?: readonly Location[]): Piece[] {
    this.pieces = [];
    for (const [index, sample] of samples.entries()) this.addSample(sample, locations?.[index]);
    return this.pieces;
  }

  private addSample(sample: Sample, location: Location | undefined): void {
    const noted = scopeOf(sample);
    if (noted && this.withScopes && noted !== this.notedScope?.node) {
      const signal = this.signal("instrumentation_scope", noted.name, noted, location);
      this.notedScope = this.add("instrumentation_scope", noted, [], signal);
    }
    const scope = noted ?? this.statedScope;
    if ("span" in sample) {
      const { span } = sample;
      const signal = this.signal("span", span.name, scope, location);
      this.add("span", span, span.attributes, signal);
      for (const event of span.span_events) this.add("span_event", event, event.attributes, signal);
      for (const link of span.span_links) this.add("span_link", link, link.attributes, signal);
    } else if ("metric" in sample) {
      const signal = this.signal("metric", sample.metric.name, scope, location);
      const metric = this.add("metric", sample.metric, [], signal);
      for (const point of sample.metric.data_points ?? []) {
        this.add(pointType(point), point, point.attributes, signal, metric);
        for (const each of point.exemplars) this.add("exemplar", each, each.filtered_attributes, signal, metric);
      }
    } else if ("log" in sample) {
      this.add("log", sample.log, sample.log.attributes, this.signal("log", sample.log.event_name, scope, location));
    } else if ("profile" in sample) {
      this.add("profile", sample.profile, sample.profile.attributes, this.signal("profile", null, scope, location));
    } else if ("resource" in sample) {
      [this.resource, this.statedScope] = [sample.resource, undefined];
      this.add("resource", sample.resource, sample.resource.attributes, { type: "resource", name: null, location });
    } else if ("instrumentation_scope" in sample) {
      const stated = sample.instrumentation_scope;
      this.statedScope = stated;
      const signal = this.signal("instrumentation_scope", stated.name, stated, location);
      this.add("instrumentation_scope", stated, stated.attributes, signal);
    } else {
      const signal = { type: null, name: null, scope, location };
      if ("attribute" in sample) this.add("attribute", sample.attribute, [], signal, noted && this.notedScope);
      else if ("span_event" in sample) this.add("span_event", sample.span_event, sample.span_event.attributes, signal);
      else this.add("span_link", sample.span_link, sample.span_link.attributes, signal);
    }
  }

  private signal(type: Signal["type"], name: string | null, scope?: SampleScope, location?: Location): Signal {
    return { type, name, resource: this.resource, scope, location };
  }

  private add<Type extends PieceType>(
    type: Type,
    node: Nodes[Type],
    attributes: readonly SampleAttribute[],
    signal: Signal,
    parent?: Piece,
  ): Piece {
    const piece = { type, node, signal, parent, match: NO_MATCH } as Piece;
    this.pieces.push(piece);
    for (const attribute of attributes) {
      this.pieces.push({ type: "attribute", node: attribute, signal, parent: piece, match: NO_MATCH });
    }
    return piece;
  }
}
