// The normalized document, as schemas/normalized.schema.json describes it. A field that the model gains is in it
// too, whether or not it is named here.
import type { EntityAssociation, Instrument, Role, SpanKind, Stability } from "../definition/model.js";
import type { Json, JsonObject } from "../json/value.js";

/** A `group` is a legacy group that is neither a signal nor a list of attributes, such as a `scope`. */
export const KINDS = [
  ...["attribute", "metric", "span", "event", "entity", "attribute_group"],
  ...["group", "namespace", "component"],
] as const;
export type Kind = (typeof KINDS)[number];

export type Keyed<Value> = Readonly<Record<string, Value>>;
export type ByKind<Value> = Readonly<Record<Kind, Keyed<Value>>>;

export type Level = "required" | "conditionally_required" | "recommended" | "opt_in";

type Described = JsonObject & {
  readonly brief?: string;
  readonly note?: string;
  readonly stability?: Stability;
  readonly deprecated?: { readonly reason: string; readonly renamed_to?: string; readonly note: string };
  readonly annotations?: JsonObject;
};

export type Member = Described & { readonly name: string; readonly value: Json };

/** An event's body, or a field of one. */
export type BodyField = Described & {
  readonly name: string;
  readonly type: string;
  readonly requirement_level: Level;
  readonly fields?: Keyed<BodyField>;
  readonly members?: Keyed<Member>;
};

/** How a signal carries an attribute. Any other field is one in which it differs from the definition; `null` unsets. */
export type Use = JsonObject & {
  readonly requirement_level: Level;
  readonly condition?: string;
  /** On an entity. */
  readonly role?: Role;
  /** On a span. */
  readonly sampling_relevant?: true;
};

export type Definition = Described & {
  readonly kind: Kind;
  /** The name on the wire. A refinement, which shares that, goes by its id. */
  readonly name: string;
  /** Of an attribute: `string`, `int[]`, `template[double]` and the like, or `enum`. */
  readonly type?: string;
  readonly members?: Keyed<Member>;
  readonly examples?: readonly Json[];
  /** The metric, event or entity under whose name a refinement is sent. */
  readonly refines?: string;
  readonly attributes?: Keyed<Use>;
  readonly requirement_level?: "recommended" | "opt_in";
  readonly instrument?: Instrument;
  readonly unit?: string;
  readonly span_kind?: SpanKind;
  readonly span_name?: JsonObject;
  readonly body?: BodyField;
  readonly entity_associations?: readonly EntityAssociation[];
};

/** How a definition came to be there. None of it is meaning, and none of it is compared. */
export type Provenance = {
  /** The schema URL of the dependency that defines it. */
  readonly source?: string;
  /** An attribute of a dependency that is here only because a signal refers to it. */
  readonly borrowed?: true;
  /** The signal of the same kind that it extends or refines. */
  readonly extends?: string;
  /** For each associated entity that a dependency defines, that registry's schema URL. */
  readonly entity_sources?: Keyed<string>;
  /** What Weaver's version 2 document calls it, where that differs. */
  readonly v2_name?: string;
  /** The attribute that it embeds. */
  readonly embeds?: string;
  readonly deprecated_in_plain_text?: true;
};

/** Keys are names. A second definition or member of one name has the key `<name>#2`, and the component has `self`. */
export type NormalizedDocument = {
  readonly format_version: 1;
  readonly schema_url: string;
  /** From the manifest. */
  readonly version?: string;
  /** Read from a package, whose format lacks some fields. */
  readonly packaged?: true;
  readonly definitions: ByKind<Definition>;
  /** Under the same keys, for the definitions that have any. */
  readonly provenance: ByKind<Provenance>;
};

/** The fields that are for people to read. They are compared word by word, so folding is no change. */
export const PROSE: ReadonlySet<string> = new Set(["brief", "note", "examples", "condition"]);

/** The fields that hold parts by name. Their keys are the author's, and say nothing about what they hold. */
export const COLLECTIONS: ReadonlySet<string> = new Set([
  "attributes",
  "members",
  "fields",
  "scopes",
  "entities",
  "signals",
]);

/** The fields that hold one part. Any other field is one value, however much is nested in it. */
export const SINGLE_PARTS: ReadonlySet<string> = new Set(["body", "resource"]);

export function byKind<Value>(make: (kind: Kind) => Value): Record<Kind, Value> {
  return Object.fromEntries(KINDS.map((kind) => [kind, make(kind)])) as Record<Kind, Value>;
}
