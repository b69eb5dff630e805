// Definitions as schemas/definition.schema.json lets them be written. After a schema error, any key may be missing.
import type { Json, JsonObject } from "../json/value.js";
import type {
  Deprecated,
  EnumMember,
  FixedValue,
  GroupFields,
  GroupType,
  Import,
  NamespacePage,
  Role,
  SpanKind,
  Stability,
} from "./model.js";
import type { WrittenSpanName } from "./span-name.js";

export type WrittenCommon = {
  brief?: string;
  note?: string;
  stability?: Stability | "experimental";
  deprecated?: string | Partial<Deprecated>;
  annotations?: JsonObject;
  namespace?: string;
};

export type WrittenLevel = "required" | "recommended" | "opt_in" | Record<string, string | undefined>;
export type WrittenMember = WrittenCommon & { id?: string; value?: EnumMember["value"] };
export type WrittenType = string | { members?: WrittenMember[]; allow_custom_values?: boolean };

export type WrittenAttribute = WrittenCommon & {
  id?: string;
  key?: string;
  ref?: string;
  ref_group?: string;
  type?: WrittenType;
  examples?: Json;
  example?: Json;
  tag?: string;
  requirement_level?: WrittenLevel;
  required?: "always" | { conditional?: string };
  sampling_relevant?: boolean;
  role?: Role;
  prefix?: boolean;
};

export type WrittenBody = WrittenCommon & {
  id?: string;
  type?: string;
  examples?: Json;
  requirement_level?: WrittenLevel;
  fields?: WrittenBody[];
  members?: WrittenMember[];
};

export type WrittenEmbedded = WrittenAttribute & { from?: string; as?: string; attributes?: WrittenEmbedded[] };
export type WrittenEmbed = { attributes?: WrittenEmbedded[]; namespaces?: WrittenEmbedded[] };

export type WrittenNarrowing = { inherit_attributes?: boolean | string[]; exclude_attributes?: string[] };
export type WrittenImport = string | { name?: string; attributes?: string[]; exclude_attributes?: string[] };

type SignalKeys = "instrument" | "unit" | "entity_associations" | "requirement_level" | "visibility";

export type WrittenGroup = WrittenCommon &
  WrittenNarrowing &
  Pick<GroupFields, SignalKeys | "prefix" | "span_kind" | "events" | "metric_name" | "name" | "display_name"> & {
    id?: string;
    type?: GroupType | "resource";
    extends?: string;
    include_groups?: string[];
    span_name?: WrittenSpanName;
    attributes?: WrittenAttribute[];
    body?: WrittenBody;
    embed?: WrittenEmbed;
    constraints?: { include?: string; any_of?: (string | string[])[] }[];
  } & { [Key in "ref" | `${"metric" | "event" | "span" | "entity" | "attribute_group"}_ref`]?: string };

/** An entry of any list of a definition/2 file but `attributes`. */
export type WrittenSignal = WrittenCommon &
  WrittenNarrowing &
  Pick<GroupFields, SignalKeys> & {
    id?: string;
    ref?: string;
    type?: string;
    name?: string | WrittenSpanName;
    kind?: SpanKind;
    attributes?: WrittenAttribute[];
    identity?: WrittenAttribute[];
    description?: WrittenAttribute[];
  };

export type WrittenNamespace = WrittenCommon & { name?: string; embed?: WrittenEmbed } & {
  [Key in
    | "migration_guide"
    | "migration-guide"
    | "revision_history"
    | "revision-history"
    | "revison-history"]?: Partial<NamespacePage>;
};

export type WrittenCarrier = { attributes?: (WrittenAttribute & { value?: FixedValue })[] };

export type WrittenComponent = WrittenCommon & {
  name?: string;
  resource?: WrittenCarrier & { entities?: string[] };
  instrumentation_scope?: WrittenCarrier & { name?: string; version?: string };
  emits?: { [Kind in "spans" | "metrics" | "events"]?: string[] };
  libraries?: string[];
};

export type SignalList = Import["kind"] | `${"metric" | "event" | "span" | "entity"}_refinements`;

export type WrittenFile = {
  file_format?: string;
  version?: string | number;
  groups?: WrittenGroup[];
  attributes?: WrittenAttribute[];
  namespaces?: WrittenNamespace[];
  component?: WrittenComponent;
  imports?: { [Kind in Import["kind"]]?: WrittenImport[] } & { attributes?: string[] };
} & { [List in SignalList]?: WrittenSignal[] };
