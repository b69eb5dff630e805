import type {
  AttributeType,
  Deprecated,
  EntityAssociation,
  FixedValue,
  Instrument,
  RequirementLevel,
  SignalRequirementLevel,
  SpanKind,
  Stability,
} from "../definition/model.js";
import type { SpanName } from "../definition/span-name.js";
import type { Json, JsonObject } from "../json/value.js";
import type { Embedding } from "../resolve/model.js";
import type { Namespace } from "./namespaces.js";

/** `source` is the schema URL of the dependency that defines it, direct or not. */
export type ProvenanceV2 = { readonly source?: string; readonly path?: string };

export type CommonV2 = {
  readonly brief: string;
  readonly note?: string;
  readonly stability?: Stability;
  readonly deprecated?: Deprecated;
  readonly annotations?: JsonObject;
  readonly provenance?: ProvenanceV2;
  readonly namespace?: string;
};

export type AttributeV2 = CommonV2 & {
  readonly key: string;
  readonly type: AttributeType;
  readonly examples?: Json;
  readonly embedded?: Embedding;
};

/** An attribute as a signal has it. */
export type AttributeUseV2 = AttributeV2 & {
  readonly requirement_level: RequirementLevel;
  readonly sampling_relevant?: boolean;
};

type SignalV2 = CommonV2 & {
  readonly attributes?: readonly AttributeUseV2[];
  readonly entity_associations?: readonly EntityAssociation[];
  readonly requirement_level?: SignalRequirementLevel;
};

export type MetricV2 = SignalV2 & { readonly name: string; readonly instrument: Instrument; readonly unit: string };
export type SpanV2 = SignalV2 & {
  readonly type: string;
  readonly kind: SpanKind;
  readonly name: SpanName;
};
export type EventV2 = SignalV2 & { readonly name: string };
export type EntityV2 = CommonV2 & {
  readonly type: string;
  readonly identity?: readonly AttributeUseV2[];
  readonly description?: readonly AttributeUseV2[];
  readonly requirement_level?: SignalRequirementLevel;
};
export type AttributeGroupV2 = CommonV2 & { readonly id: string; readonly attributes: readonly AttributeUseV2[] };

export type Refinement<Signal> = { readonly id: string } & Signal;

export type ComponentAttributeV2 = AttributeUseV2 & { readonly value?: FixedValue };

/** An instrumentation scope. The signals are given by name or type, and a refinement by its id. */
export type ScopeV2 = {
  readonly name: string;
  readonly version?: string;
  readonly schema_url: string;
  readonly library?: string;
  readonly attributes: readonly ComponentAttributeV2[];
  readonly spans: readonly string[];
  readonly metrics: readonly string[];
  readonly events: readonly string[];
};

export type ComponentV2 = Partial<Pick<CommonV2, "brief" | "note" | "stability" | "annotations">> & {
  readonly name: string;
  readonly resource: { readonly entities: readonly string[]; readonly attributes: readonly ComponentAttributeV2[] };
  /** The component's own first, then its libraries'. */
  readonly scopes: readonly ScopeV2[];
};

export type DocumentV2 = {
  readonly schema_url: string;
  readonly component?: ComponentV2;
  readonly registry: {
    readonly attributes: readonly AttributeV2[];
    readonly attribute_groups: readonly AttributeGroupV2[];
    readonly metrics: readonly MetricV2[];
    readonly spans: readonly SpanV2[];
    readonly events: readonly EventV2[];
    readonly entities: readonly EntityV2[];
    readonly namespaces?: readonly Namespace[];
  };
  /** Every signal once more, under its own name, beside its refinements. */
  readonly refinements: {
    readonly metrics: readonly Refinement<MetricV2>[];
    readonly spans: readonly Refinement<SpanV2>[];
    readonly events: readonly Refinement<EventV2>[];
    readonly entities: readonly Refinement<EntityV2>[];
  };
};
