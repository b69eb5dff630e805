// A package (resolved/2.0) as a registry.
import { definitionOf, signalOf } from "../definition/dialect-v2.js";
import { levelOf } from "../definition/fields.js";
import type { Manifest } from "../definition/manifest.js";
import { type EntityAssociation, type GroupType, inside, type Origin, type SourceFile } from "../definition/model.js";
import { namespaceOf } from "../definition/normalize.js";
import { problemAt } from "../definition/problems.js";
import { readChecked } from "../definition/read-checked.js";
import type { WrittenAttribute, WrittenLevel, WrittenSignal } from "../definition/written.js";
import type { Finding } from "../findings/finding.js";
import { compareText, getOwn } from "../json/value.js";
import { validate } from "../schema/generated/package.js";
import type { Checkout } from "../source/checkout.js";
import { mapAssociations } from "./associations.js";
import type { AssociatedEntity, Attribute, Group, Registry, Root } from "./model.js";
import { withPackageModel } from "./read-package-model.js";

type Sourced = { provenance?: { source?: number } };
type Use = { base: number; requirement_level: WrittenLevel; sampling_relevant?: boolean };
type Lists = "attributes" | "identity" | "description";
type Association = EntityAssociation<string | (Sourced & { type: string })>;
type Signal = Omit<WrittenSignal, Lists | "entity_associations"> &
  Sourced & { entity_associations?: Association[] } & { [List in Lists]?: Use[] };
type Signals = { [List in keyof typeof TYPES]?: Signal[] };
type WrittenPackage = {
  attribute_catalog: (WrittenAttribute & Sourced)[];
  registry: Signals & { attributes?: number[] };
  refinements?: Signals;
  dependencies?: string[];
};

const TYPES = {
  entities: "entity",
  metrics: "metric",
  events: "event",
  spans: "span",
  attribute_groups: "attribute_group",
} as const;
const ROLES = { attributes: undefined, identity: "identifying", description: "descriptive" } as const;

class PackageReader {
  readonly dependencyUrls: string[];
  readonly #catalog: Attribute[];

  constructor(
    private readonly file: SourceFile,
    private readonly manifest: Manifest,
    private readonly findings: Finding[],
  ) {
    const written = file.value as WrittenPackage;
    this.dependencyUrls = (written.dependencies ?? []).toSorted(compareText);
    this.#catalog = written.attribute_catalog.map((entry, index) => {
      const { name, type = "any", fields, origin } = definitionOf(entry, { file, path: ["attribute_catalog", index] });
      return {
        name,
        type,
        // A bare `ref` to a package's attribute is required, as in Weaver.
        fields: { note: "", annotations: {}, ...fields, requirement_level: "required" },
        embedded: getOwn(manifest.additions?.embedded ?? {}, name),
        namespace: this.#link("attribute", name),
        mentions: [{ fields, origin }],
        ancestor: this.#sourceOf(entry),
      };
    });
  }

  attribute(index: number, origin: Origin): Attribute[] {
    const attribute = this.#catalog[index];
    const message = `\`attribute_catalog\` has no entry ${index}.`;
    if (!attribute) this.findings.push(problemAt("manifest_invalid", origin, { message, help: "Package it again." }));
    return attribute ? [attribute] : [];
  }

  groups(section: "registry" | "refinements"): Group[] {
    const signals: Signals = (this.file.value as WrittenPackage)[section] ?? {};
    return Object.entries(TYPES).flatMap(([list, type]) =>
      (signals[list as keyof Signals] ?? []).map((signal, index) =>
        this.#group(signal, type, { file: this.file, path: [section, list, index] }),
      ),
    );
  }

  #sourceOf({ provenance }: Sourced): string {
    return this.dependencyUrls[provenance?.source ?? -1] ?? this.file.schemaUrl;
  }

  /** From Weaver 0.26 on, a name comes with its source, which is noted in `associated`. */
  #associations(written: readonly Association[], associated: Map<string, AssociatedEntity>): EntityAssociation[] {
    return written.map((entry) => {
      if (typeof entry === "string") return entry;
      if ("one_of" in entry) return { one_of: this.#associations(entry.one_of, associated) };
      if ("all_of" in entry) return { all_of: this.#associations(entry.all_of, associated) };
      associated.set(entry.type, { source: this.#sourceOf(entry) });
      return entry.type;
    });
  }

  #link(kind: string, name: string): string | undefined {
    return getOwn(this.manifest.additions?.links ?? {}, `${kind}:${name}`);
  }

  #group(signal: Signal, type: GroupType, origin: Origin): Group {
    const {
      attributes: _uses,
      identity: _identity,
      description: _description,
      id,
      entity_associations: written,
      ...own
    } = signal;
    const associated = new Map<string, AssociatedEntity>();
    const { attributes: _none, includes: _includes, ...fields } = signalOf(own, type, origin);
    const name = fields.metric_name ?? fields.name ?? id ?? "";
    const attributes = (["attributes", "identity", "description"] as const).flatMap((list) =>
      (signal[list] ?? []).flatMap(({ base, requirement_level, sampling_relevant }, index) => {
        const set = {
          requirement_level: levelOf(requirement_level),
          ...(sampling_relevant !== undefined && { sampling_relevant }),
          ...(ROLES[list] && { role: ROLES[list] }),
        };
        const mention = { fields: set, origin: inside(origin, list, index) };
        return this.attribute(base, mention.origin).map((attribute) => ({
          ...attribute,
          fields: { ...attribute.fields, ...set },
          mentions: [mention, ...attribute.mentions],
        }));
      }),
    );
    return {
      ...fields,
      id: id ?? name,
      entity_associations: written && this.#associations(written, associated),
      associated: written && associated,
      annotations: fields.annotations ?? {},
      namespace: this.#link(type, name),
      derived: getOwn(this.manifest.additions?.derived ?? {}, `${type}:${name}`),
      provenance: { schema_url: this.#sourceOf(signal), path: "" },
      attributes,
    };
  }
}

/** A name without a source of its own means the package's entity of that name, if there is one. */
function withOwnEntities(group: Group, entities: ReadonlyMap<string, Group>): Group {
  if (!group.entity_associations) return group;
  const associated = new Map(group.associated);
  mapAssociations(group.entity_associations, (name) => {
    const entity = entities.get(name);
    const source = entity?.provenance?.schema_url;
    if (source && (associated.get(name)?.source ?? source) === source) associated.set(name, { source, entity });
  });
  return { ...group, associated };
}

/** `resolved` is the file that the manifest names. What is wrong with it goes to `findings`. */
export function readPackage(
  checkout: Checkout,
  manifest: Manifest,
  resolved: Checkout,
  findings: Finding[],
): Registry | undefined {
  const read = readChecked({ file: resolved.path, label: resolved.label("") }, validate, findings);
  if (!read) return undefined;
  const { schemaUrl } = manifest;
  const file = { ...read, provenance: "", schemaUrl };
  const reader = new PackageReader(file, manifest, findings);
  const attributes = ((read.value as WrittenPackage).registry.attributes ?? []).flatMap((entry, index) =>
    reader.attribute(entry, { file, path: ["registry", "attributes", index] }),
  );
  const rootOf = (attribute: Attribute): [string, Root] => [attribute.name, { attribute, source: attribute.ancestor }];
  const top = { file: manifest.file, path: ["semgate", "namespaces"] };
  const refinements = reader.groups("refinements");
  const entities = new Map(refinements.filter(({ type }) => type === "entity").map((entity) => [entity.id, entity]));
  const associate = (group: Group): Group => withOwnEntities(group, entities);
  const registry = {
    checkout,
    schemaUrl,
    manifest,
    files: [],
    groups: reader
      .groups("registry")
      .map(associate)
      .sort((a, b) => compareText(a.id, b.id)),
    internalGroups: [],
    roots: new Map(attributes.toReversed().map(rootOf)),
    namespaces: (manifest.additions?.namespaces ?? []).map((entry, index) => namespaceOf(entry, inside(top, index))),
    dependencies: [],
    dependencyUrls: reader.dependencyUrls,
    uses: [],
    published: { attributes, refinements: refinements.map(associate), resolved },
  };
  return withPackageModel(registry, findings);
}
