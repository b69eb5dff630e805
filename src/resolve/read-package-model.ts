// Completes a package with what its manifest holds under `semgate_model`.
import { checkWritten } from "../definition/check-written.js";
import { definitionOf } from "../definition/dialect-v2.js";
import { bodyOf, commonFields } from "../definition/fields.js";
import { inside, type Origin } from "../definition/model.js";
import type {
  AttributeDetails,
  PackageModel,
  PackedAttribute,
  PackedComponent,
  PackedGroup,
  PackedScope,
} from "../definition/package-model.js";
import { schemaFinding } from "../definition/problems.js";
import type { WrittenBody } from "../definition/written.js";
import type { Finding } from "../findings/finding.js";
import { compareText, getOwn, valueAtPath } from "../json/value.js";
import { validate } from "../schema/generated/package-model.js";
import { signalsAmong } from "./component.js";
import { byName } from "./member.js";
import type { AssociatedEntity, Attribute, Component, ComponentAttribute, Group, Registry, Scope } from "./model.js";

const KEY = "semgate_model";

type Package = Registry & Required<Pick<Registry, "published" | "manifest">>;

function withDetails(attribute: Attribute, details: AttributeDetails | undefined): Attribute {
  if (!details) return attribute;
  const stability = details.unstated?.includes("stability") ? undefined : attribute.fields.stability;
  return { ...attribute, fields: { ...attribute.fields, tag: details.tag, stability } };
}

class ModelReader {
  readonly #top: Origin;
  readonly #entities: ReadonlyMap<string, Group>;

  constructor(
    private readonly registry: Package,
    private readonly model: PackageModel,
  ) {
    this.#top = { file: registry.manifest.file, path: [KEY] };
    this.#entities = new Map(this.#groups("entities").map((entity) => [entity.id, entity]));
  }

  read(): Registry {
    const { registry, model } = this;
    const { published } = registry;
    const refinements = published.refinements.filter((group) => this.#detailsOf(group)?.parent);
    const groups = [...registry.groups, ...refinements, ...this.#groups("groups")].map((group) =>
      this.#completed(group),
    );
    groups.sort((a, b) => compareText(a.id, b.id));
    const listed = published.attributes.map((each) =>
      withDetails(each, getOwn(model.attribute_details ?? {}, each.name)),
    );
    const unlisted = this.#attributes(model.attributes, inside(this.#top, "attributes"));
    const prefixed = unlisted
      .filter(({ ancestor }) => ancestor === registry.schemaUrl)
      .map((each) => ({ ...each, prefix: true }));
    const roots = new Map(
      [...unlisted, ...listed.toReversed()].map((attribute) => [
        attribute.name,
        { attribute, source: attribute.ancestor },
      ]),
    );
    return {
      ...registry,
      groups,
      roots,
      component: model.component && this.#component(model.component, groups),
      published: { ...published, attributes: [...listed, ...prefixed], isWhole: true },
    };
  }

  #detailsOf({ type, id }: Group) {
    return getOwn(this.model.group_details ?? {}, `${type}:${id}`);
  }

  #completed(group: Group): Group {
    const details = this.#detailsOf(group) ?? {};
    const { parent, body, entity_sources: sources = {} } = details;
    const associated = new Map<string, AssociatedEntity>(group.associated);
    for (const [name, source] of Object.entries(sources))
      associated.set(name, { source, entity: this.#entities.get(name) ?? associated.get(name)?.entity });
    const attributeDetails = (name: string) =>
      getOwn(details.attributes ?? {}, name) ?? getOwn(this.model.attribute_details ?? {}, name);
    return {
      ...group,
      ...(parent && { parent: { id: parent.id, type: group.type, signal: parent.signal }, dialect: parent.dialect }),
      // The resolved file gives a refinement the type of its parent.
      name: parent && (group.type === "entity" || group.type === "span") ? details.name : group.name,
      display_name: details.display_name,
      events: details.events,
      body: body && bodyOf(body as WrittenBody),
      anyOf: details.any_of,
      entity_associations: details.entity_associations ?? group.entity_associations,
      associated: associated.size > 0 ? associated : undefined,
      stability: details.unstated?.includes("stability") ? undefined : group.stability,
      attributes: group.attributes.map((attribute) => withDetails(attribute, attributeDetails(attribute.name))),
    };
  }

  #attributes(packed: readonly PackedAttribute[] | undefined, list: Origin): ComponentAttribute[] {
    const { additions } = this.registry.manifest;
    return (packed ?? [])
      .map((entry, index): ComponentAttribute => {
        const { name, type = "any", fields, origin } = definitionOf(entry, inside(list, index));
        return {
          name,
          type,
          fields: { note: "", requirement_level: "recommended", ...fields },
          embedded: getOwn(additions?.embedded ?? {}, name),
          namespace: getOwn(additions?.links ?? {}, `attribute:${name}`),
          mentions: [{ fields, origin }],
          ancestor: entry.source ?? this.registry.schemaUrl,
          value: entry.value,
        };
      })
      .sort(byName);
  }

  #groups(list: "groups" | "entities"): Group[] {
    return (this.model[list] ?? []).map(({ source, attributes, ...packed }: PackedGroup, index) => {
      const origin = inside(this.#top, list, index);
      return {
        ...packed,
        ...commonFields(packed),
        dialect: 1,
        visibility: packed.type === "attribute_group" ? "public" : undefined,
        origin,
        provenance: { schema_url: source ?? this.registry.schemaUrl, path: "" },
        attributes: this.#attributes(attributes, inside(origin, "attributes")),
      };
    });
  }

  #component(
    { name, resource, scopes: [own, ...others], ...common }: PackedComponent,
    groups: readonly Group[],
  ): Component {
    const origin = inside(this.#top, "component");
    const signals = signalsAmong(groups);
    const scopeOf = (scope: PackedScope, index: number): Scope => ({
      ...{ name: scope.name, version: scope.version, schemaUrl: scope.schema_url, library: scope.library },
      attributes: this.#attributes(scope.attributes, inside(origin, "scopes", index, "attributes")),
      signals: signals.filter((signal) => scope[`${signal.kind}s`].includes(signal.name)),
    });
    const { brief, note, stability, annotations } = commonFields(common);
    return {
      ...{ name, brief, note, stability, annotations, origin },
      resource: {
        entities: resource.entities,
        attributes: this.#attributes(resource.attributes, inside(origin, "resource", "attributes")),
      },
      scopes: [scopeOf(own, 0), ...others.map((scope, index) => scopeOf(scope, index + 1))],
    };
  }
}

/** What is wrong with the key goes to `findings`. */
export function withPackageModel(registry: Package, findings: Finding[]): Registry | undefined {
  const { file } = registry.manifest;
  const written = valueAtPath(file.value, [KEY]);
  if (written === undefined) return registry;
  const { value, problems } = checkWritten(validate, written);
  for (const found of problems)
    findings.push(schemaFinding(file.source, { ...found, path: [KEY, ...found.path] }, "manifest_invalid"));
  return problems.length > 0 ? undefined : new ModelReader(registry, value as PackageModel).read();
}
