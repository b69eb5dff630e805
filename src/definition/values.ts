// The values that definitions are made of, the same before and after resolution.
import type { Json, JsonNumber, JsonObject } from "../json/value.js";

export type Stability = "stable" | "development" | "alpha" | "beta" | "release_candidate" | "deprecated";
export type SpanKind = "internal" | "client" | "server" | "producer" | "consumer";
export type Instrument = "counter" | "updowncounter" | "gauge" | "histogram";
export type Role = "identifying" | "descriptive";
export type SignalType = "span" | "event" | "metric" | "entity";
export type GroupType = SignalType | "attribute_group" | "metric_group" | "scope" | "undefined";
export type SignalRequirementLevel = "recommended" | "opt_in";

export type RequirementLevel =
  | "required"
  | "recommended"
  | "opt_in"
  | { readonly conditionally_required: string }
  | { readonly recommended: string }
  | { readonly opt_in: string };

export type Deprecated = {
  /** `unspecified` is a deprecation written as plain text. */
  readonly reason: "renamed" | "obsoleted" | "uncategorized" | "unspecified";
  readonly renamed_to?: string;
  readonly note: string;
};

export type EnumMember = {
  readonly id: string;
  readonly value: string | boolean | JsonNumber;
  readonly brief?: string;
  readonly note?: string;
  readonly stability?: Stability;
  readonly deprecated?: Deprecated;
  readonly annotations?: JsonObject;
};

/** `string`, `int[]`, `template[double]` and the like, or an enum. */
export type AttributeType = string | { readonly members: readonly EnumMember[] };

export type EntityAssociation<Leaf = string> =
  | Leaf
  | { readonly one_of: readonly EntityAssociation<Leaf>[] }
  | { readonly all_of: readonly EntityAssociation<Leaf>[] };

/** An event's body, or a field of one. */
export type Body = {
  readonly type: string;
  readonly id: string;
  readonly brief?: string;
  readonly note?: string;
  readonly stability?: Stability;
  readonly examples?: Json;
  readonly requirement_level: RequirementLevel;
  readonly fields?: readonly Body[];
  readonly members?: readonly EnumMember[];
};

/** What a reference may override. */
export type AttributeFields = {
  readonly brief?: string;
  readonly examples?: Json;
  readonly tag?: string;
  readonly requirement_level?: RequirementLevel;
  readonly sampling_relevant?: boolean;
  readonly note?: string;
  readonly stability?: Stability;
  readonly deprecated?: Deprecated;
  readonly annotations?: JsonObject;
  readonly role?: Role;
};

export type FixedValue = string | boolean | JsonNumber;
