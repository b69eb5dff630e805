// The one shape that every dialect becomes. Field names are those of the YAML and of the resolved documents.
import type { Json, JsonObject, JsonPath } from "../json/value.js";
import type { SourceText } from "../yaml/source-text.js";
import type { SpanName } from "./span-name.js";
import type {
  AttributeFields,
  AttributeType,
  Body,
  Deprecated,
  EntityAssociation,
  EnumMember,
  FixedValue,
  GroupType,
  Instrument,
  SignalRequirementLevel,
  SpanKind,
  Stability,
} from "./values.js";

export type * from "./values.js";

/** A file as it was read. */
export type SourceFile = {
  /** The text, its positions, and the label that names the file to the user. */
  readonly source: SourceText;
  /** The path that resolved documents give: the registry's location as written, then the path inside it. */
  readonly provenance: string;
  /** Of the registry that the file belongs to. */
  readonly schemaUrl: string;
  readonly value: Json;
};

/** Where something is written. */
export type Origin = { readonly file: SourceFile; readonly path: JsonPath };

/** A name that points at something else, with the place that holds it. */
export type Reference = { readonly name: string; readonly origin: Origin };

/** An attribute as a group lists it: a definition when it has a type, else a reference. */
export type AttributeEntry = {
  readonly name: string;
  readonly type?: AttributeType;
  /** Only those that are written: no key holds undefined. */
  readonly fields: AttributeFields;
  /** The members that a reference adds to an enum. */
  readonly members?: readonly EnumMember[];
  /** `ref` with `prefix: true`. */
  readonly prefix?: boolean;
  readonly namespace?: string;
  readonly origin: Origin;
};

export type Embed = {
  readonly kind: "attribute" | "namespace";
  readonly from: Reference;
  /** The namespace that receives the attributes. */
  readonly into: string;
  readonly as?: string;
  readonly fields: AttributeFields;
  /** For a namespace: overrides of single attributes. */
  readonly attributes: readonly AttributeEntry[];
  readonly origin: Origin;
};

/** What a group says of itself, before and after resolution alike. */
export type GroupFields = {
  readonly id: string;
  readonly type: GroupType;
  /** 2 for a definition/2 file or a package. */
  readonly dialect: 1 | 2;
  readonly brief?: string;
  readonly note?: string;
  readonly prefix?: string;
  readonly stability?: Stability;
  readonly deprecated?: Deprecated;
  readonly span_kind?: SpanKind;
  readonly span_name?: SpanName;
  readonly events?: readonly string[];
  readonly metric_name?: string;
  readonly instrument?: Instrument;
  readonly unit?: string;
  readonly name?: string;
  readonly display_name?: string;
  readonly body?: Body;
  readonly annotations?: JsonObject;
  readonly entity_associations?: readonly EntityAssociation[];
  readonly requirement_level?: SignalRequirementLevel;
  readonly visibility?: "public" | "internal";
  readonly namespace?: string;
  readonly origin: Origin;
};

export type Constraint = { readonly include?: Reference; readonly any_of?: readonly (readonly string[])[] };

/** Which inherited attributes a group keeps beside those that it lists. Each name may be a pattern. */
export type Narrowing = { readonly kept?: readonly Reference[]; readonly dropped: readonly Reference[] };

export type GroupDefinition = GroupFields & {
  readonly attributes: readonly AttributeEntry[];
  /** `extends`, or the signal that a refinement refines, as a group id. */
  readonly extends?: Reference;
  /** `ref_group`. */
  readonly includes?: readonly Reference[];
  /** The legacy `constraints`. */
  readonly constraints?: readonly Constraint[];
  readonly narrowing?: Narrowing;
  readonly embeds?: readonly Embed[];
  /** The dependency's group that this one stands for, with overrides; a `type` narrows the search. */
  readonly reference?: Reference;
};

export const IMPORT_KINDS = {
  metrics: "metric",
  events: "event",
  entities: "entity",
  spans: "span",
  attribute_groups: "attribute_group",
} as const;

export type Import = Reference & { readonly kind: keyof typeof IMPORT_KINDS };

/** A component's resource or scope. Its attributes resolve as those of a hidden group do. */
export type Carrier = { readonly group: GroupDefinition; readonly values: ReadonlyMap<string, FixedValue> };

export type ComponentDefinition = Pick<
  GroupFields,
  "name" | "brief" | "note" | "stability" | "annotations" | "origin"
> & {
  readonly resource: Carrier & { readonly entities: readonly Reference[] };
  readonly scope: Carrier & { readonly name?: string; readonly version?: string };
  /** Missing where the component leaves the choice to the defaults. */
  readonly emits?: readonly Import[];
  readonly libraries?: readonly Reference[];
};

export type NamespacePage = {
  readonly enabled: boolean;
  readonly brief?: string;
  readonly note?: string;
  readonly target?: string;
};

export type NamespaceFields = {
  readonly name: string;
  readonly brief?: string;
  readonly note?: string;
  readonly annotations?: JsonObject;
  readonly migration_guide?: NamespacePage;
  readonly revision_history?: NamespacePage;
};

export type NamespaceDefinition = NamespaceFields & { readonly origin: Origin };

/** A use of syntax that still loads but has a successor. */
export type LegacyUse = {
  readonly syntax: "required" | "number" | "constraints" | "allow_custom_values" | "version";
  readonly path: JsonPath;
  /** The type that `number` is read as, or the level that `required` gives unless `requirement_level` overrules it. */
  readonly meaning?: string;
};

export type DefinitionFile = SourceFile & {
  readonly dialect: 1 | 2;
  readonly groups: readonly GroupDefinition[];
  readonly imports: readonly Import[];
  readonly attributeImports: readonly Reference[];
  readonly namespaces: readonly NamespaceDefinition[];
  readonly component?: ComponentDefinition;
  readonly legacy: readonly LegacyUse[];
};

export const referencesIn = (list: Origin, names: readonly string[] = []): Reference[] =>
  names.map((name, index) => ({ name, origin: inside(list, index) }));

export function inside({ file, path }: Origin, ...steps: JsonPath): Origin {
  return { file, path: [...path, ...steps] };
}
