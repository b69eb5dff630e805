import type { Dependency, Manifest } from "../definition/manifest.js";
import type {
  AttributeFields,
  AttributeType,
  DefinitionFile,
  EnumMember,
  FixedValue,
  GroupDefinition,
  GroupFields,
  GroupType,
  NamespaceDefinition,
  Origin,
  Reference,
  RequirementLevel,
} from "../definition/model.js";
import type { Checkout } from "../source/checkout.js";

/** A place that names an attribute, and the fields that it sets there. */
export type Mention = {
  readonly fields: AttributeFields;
  /** The members that it adds to an enum. */
  readonly members?: readonly EnumMember[];
  readonly origin: Origin;
};

/** Where an embedded attribute comes from, and which embedding made it, such as `client.geo`. */
export type Embedding = {
  readonly from: string;
  readonly instance: string;
  readonly brief?: string;
  readonly note?: string;
};

/** How a group came by an attribute that it does not define. */
export type Lineage = {
  readonly sourceGroup: string;
  readonly base: AttributeFields;
  readonly overrides: readonly AttributeFields[];
};

export type Attribute = {
  readonly name: string;
  readonly type: AttributeType;
  readonly fields: AttributeFields & { readonly requirement_level: RequirementLevel };
  readonly prefix?: boolean;
  readonly embedded?: Embedding;
  /** The namespace that the definition names. */
  readonly namespace?: string;
  /** Missing in the group that defines the attribute. */
  readonly lineage?: Lineage;
  /** For an inherited `prefix: true`: the name before the prefix, and how the group came by that reference. */
  readonly inheritedRef?: { readonly name: string; readonly lineage: Lineage };
  /** The nearest first, the definition last. */
  readonly mentions: readonly Mention[];
  /** The schema URL of the registry that first defined it. */
  readonly ancestor: string;
};

export type Provenance = { readonly schema_url: string; readonly path: string };

/** Who first defined a dependency's group, and which of its fields the registries since have set. */
export type Derivation = { readonly ancestor: string; readonly overridden: readonly string[] };

export type Group = GroupFields & {
  /** By name. */
  readonly attributes: readonly Attribute[];
  readonly provenance?: Provenance;
  /** `signal` is the name or type that the parent has in telemetry. */
  readonly parent?: { readonly id: string; readonly type: GroupType; readonly signal: string };
  readonly includes?: readonly string[];
  /** The legacy `any_of` constraints, inherited ones too: each a choice between lists of attributes. */
  readonly anyOf?: readonly (readonly (readonly string[])[])[];
  /** The direct dependency that an imported or referenced group came through. */
  readonly via?: ResolvedDependency;
  readonly derived?: Derivation;
  /** What each name in `entity_associations` means. A name that nothing defines is not here. */
  readonly associated?: ReadonlyMap<string, AssociatedEntity>;
};

/** `source` is the schema URL of the registry that defines the entity. A package may know only that. */
export type AssociatedEntity = { readonly source: string; readonly entity?: Group };

/** What a `ref` to a name means in a registry: a definition in one of its groups, or one that a dependency gave. */
export type Root = {
  readonly attribute: Attribute;
  readonly groupId?: string;
  /** The schema URL of the registry that defines it, when a dependency gave it. */
  readonly source?: string;
  readonly via?: ResolvedDependency;
};

export type ResolvedDependency = { readonly declared: Dependency; readonly registry: Registry };

/** A place where the registry uses something of a dependency. */
export type DependencyUse = {
  readonly dependency: ResolvedDependency;
  readonly target: Attribute | Group;
  /** The id of the group that uses it; an import has none. */
  readonly by?: string;
  readonly origin: Origin;
};

/** An entry of `imports`, with the number of definitions that it matches. `kind` is the key that lists it. */
export type ImportOutcome = Reference & {
  readonly kind: string;
  readonly matches: number;
  readonly suggestion?: string;
};

/** The attributes of the group `base` that `group` leaves out. */
export type NarrowingOutcome = {
  readonly group: GroupDefinition;
  readonly base: string;
  readonly dropped: readonly { readonly name: string; readonly fields: AttributeFields }[];
};

/** An attribute of a resource or a scope, with the one value that the component always gives it, if it has one. */
export type ComponentAttribute = Attribute & { readonly value?: FixedValue };

export type EmittedKind = "span" | "metric" | "event";

/** `name` is a metric's or event's name, a span's type or a refinement's id. `group` is among the registry's groups. */
export type EmittedSignal = { readonly kind: EmittedKind; readonly name: string; readonly group: Group };

/** An instrumentation scope, and what is emitted under it. */
export type Scope = {
  readonly name: string;
  readonly version?: string;
  /** Of the registry whose component has the scope. */
  readonly schemaUrl: string;
  /** The name of that component, unless the scope is the registry's own. */
  readonly library?: string;
  readonly attributes: readonly ComponentAttribute[];
  /** By kind, then by name. */
  readonly signals: readonly EmittedSignal[];
};

/** The application or library that a registry describes. */
export type Component = Pick<GroupFields, "brief" | "note" | "stability" | "annotations" | "origin"> & {
  readonly name: string;
  readonly resource: {
    /** By type or refinement id. The entities are among the registry's groups. */
    readonly entities: readonly string[];
    /** Those of the entities too, by name. An entity's identity is required. */
    readonly attributes: readonly ComponentAttribute[];
  };
  /** Its own first, then by name those of its libraries and of theirs. */
  readonly scopes: readonly [Scope, ...Scope[]];
};

/** The releases of Weaver whose documents differ in shape. The first is the default. */
export const DOCUMENT_SHAPES = ["0.25", "0.26"] as const;
export type DocumentShape = (typeof DOCUMENT_SHAPES)[number];

export type Registry = {
  /** The shape in which policies, templates and packages get it. */
  readonly documentShape?: DocumentShape;
  readonly checkout: Checkout;
  readonly schemaUrl: string;
  readonly manifest?: Manifest;
  /** Its own definition files; a package has none. */
  readonly files: readonly DefinitionFile[];
  /** By id, imported ones too, internal ones not. */
  readonly groups: readonly Group[];
  readonly internalGroups: readonly Group[];
  readonly roots: ReadonlyMap<string, Root>;
  readonly namespaces: readonly NamespaceDefinition[];
  readonly component?: Component;
  /** The direct ones, in the manifest's order. A package is self-contained and has none. */
  readonly dependencies: readonly ResolvedDependency[];
  /** The schema URLs of the direct dependencies, sorted. A package names the indirect ones too. */
  readonly dependencyUrls: readonly string[];
  readonly uses: readonly DependencyUse[];
  readonly imports?: readonly ImportOutcome[];
  /** The imported groups that gave way to its own of the same name. */
  readonly shadowed?: readonly Group[];
  readonly narrowings?: readonly NarrowingOutcome[];
  /** Set when the registry was read from a package: what it holds beside `groups`. */
  readonly published?: {
    readonly attributes: readonly Attribute[];
    readonly refinements: readonly Group[];
    /** Its resolved file, which may be a download of its own. */
    readonly resolved: Checkout;
    /** Whether it also has the fields that Weaver's format lacks. Its refinements are then among `groups` too. */
    readonly isWhole?: boolean;
  };
};
