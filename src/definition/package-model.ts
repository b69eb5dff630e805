// `semgate_model` in a package's manifest: the rest of the model, so that a package equals the registry that it was
// made from. schemas/package-model.schema.json describes it.
import type { Body, EntityAssociation, FixedValue, GroupFields } from "./model.js";
import type { WrittenAttribute, WrittenCommon } from "./written.js";

/** An attribute in full. `source` is the schema URL of the dependency that defines it. */
export type PackedAttribute = WrittenAttribute & {
  readonly key: string;
  readonly source?: string;
  readonly value?: FixedValue;
};

/** A group that the resolved file lacks. */
export type PackedGroup = WrittenCommon &
  Pick<
    GroupFields,
    "id" | "type" | "name" | "requirement_level" | "span_kind" | "metric_name" | "instrument" | "unit"
  > & {
    readonly source?: string;
    readonly attributes: readonly PackedAttribute[];
  };

/** The resolved file has to give some fields a value; `unstated` names those that the author left out. */
export type AttributeDetails = { readonly tag?: string; readonly unstated?: readonly "stability"[] };

export type GroupDetails = Pick<GroupFields, "name" | "display_name" | "events"> & {
  readonly body?: Body;
  readonly any_of?: readonly (readonly (readonly string[])[])[];
  /** Those of spans, metrics and events are in the resolved file. */
  readonly entity_associations?: readonly EntityAssociation[];
  /** By associated entity: the schema URL of the dependency that defines it. */
  readonly entity_sources?: Readonly<Record<string, string>>;
  /** The signal of its own kind that it extends (dialect 1) or refines (dialect 2). */
  readonly parent?: { readonly id: string; readonly signal: string; readonly dialect: 1 | 2 };
  readonly unstated?: readonly "stability"[];
  /** Those that differ from the entry for the attribute itself. */
  readonly attributes?: Readonly<Record<string, AttributeDetails>>;
};

export type PackedScope = {
  readonly name: string;
  readonly version?: string;
  readonly schema_url: string;
  readonly library?: string;
  readonly attributes: readonly PackedAttribute[];
} & { readonly [List in "spans" | "metrics" | "events"]: readonly string[] };

export type PackedComponent = WrittenCommon & {
  readonly name: string;
  readonly resource: { readonly entities: readonly string[]; readonly attributes: readonly PackedAttribute[] };
  readonly scopes: readonly [PackedScope, ...PackedScope[]];
};

export type PackageModel = {
  readonly format_version: 1;
  readonly component?: PackedComponent;
  /** By name. */
  readonly attribute_details?: Readonly<Record<string, AttributeDetails>>;
  /** By `kind:name`, where a refinement's name is its id. */
  readonly group_details?: Readonly<Record<string, GroupDetails>>;
  /** Definitions that the resolved file does not list: those that `prefix: true` makes, and those of dependencies. */
  readonly attributes?: readonly PackedAttribute[];
  /** Groups of the legacy types that are no signal, and attribute groups that were imported from a package. */
  readonly groups?: readonly PackedGroup[];
  /** The entities of dependencies that signals are associated with. */
  readonly entities?: readonly PackedGroup[];
};
