// The definitions before resolution, for the rules that judge how a registry is written: one flat list for each kind
// of item, with every field of the model. policies/core/main.rego describes it.
import {
  type AttributeEntry,
  type Body,
  type EnumMember,
  type GroupDefinition,
  inside,
  type Origin,
} from "../definition/model.js";
import type { Subject } from "../findings/finding.js";
import { isJsonObject, type JsonObject, valueAtPath } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import type { Fields } from "./normalized-fields.js";
import { writtenOutcomes } from "./written-outcomes.js";
import { associationParts, repeated, withFields } from "./written-shapes.js";

/** What an item stands for. The item holds its index as `at`, and so does a finding about it. */
export type Anchor = { readonly origin: Origin; readonly subject: Subject };

export class WrittenDocument {
  readonly anchors: Anchor[] = [];
  readonly #lists = {
    groups: [] as Fields[],
    attributes: [] as Fields[],
    references: [] as Fields[],
    members: [] as Fields[],
    body_values: [] as Fields[],
    body_members: [] as Fields[],
  };

  /** References are most of the items. Unless `withAllReferences`, only the deprecated ones are listed. */
  constructor(
    private readonly registry: Registry,
    private readonly withAllReferences = false,
  ) {}

  mark(origin: Origin, subject: Subject): number {
    return this.anchors.push({ origin, subject }) - 1;
  }

  #item(kind: string, anchor: Anchor, source: object, more: Fields): Fields {
    const item = withFields({ at: this.anchors.push(anchor) - 1, kind }, source);
    if (item.deprecated) {
      // The model keeps `renamed_to` only under `reason: renamed`.
      const written = valueAtPath(anchor.origin.file.value, [...anchor.origin.path, "deprecated"]);
      if (isJsonObject(written)) item.renamed_to = written.renamed_to;
      else item.deprecated_text = written;
    }
    return Object.assign(item, more);
  }

  #addGroup(group: GroupDefinition): void {
    const { id, dialect, origin, attributes, entity_associations: associations } = group;
    const subject: Subject = { kind: "group", name: id };
    const refs = attributes.filter(({ type }) => type === undefined);
    const refItem = ({ name, fields, origin }: AttributeEntry) => ({
      at: this.mark(origin, subject),
      id: name,
      role: fields.role,
    });
    const repeatedRefs = repeated(refs, ({ name }) => name).map((namesakes) => namesakes.map(refItem));
    const item = this.#item("group", { origin, subject }, group, {
      association_parts: associations && associationParts(associations),
      attribute_count: attributes.length,
      identity_count:
        group.type === "entity" ? refs.filter(({ fields }) => fields.role === "identifying").length : undefined,
      repeated_refs: repeatedRefs.length > 0 ? repeatedRefs : undefined,
    });
    // A reference to a dependency's group holds only overrides, and nobody wrote the group of a file's attributes.
    const position = group.reference || origin.path.length === 1 ? undefined : this.#lists.groups.push(item) - 1;
    for (const { name, type, fields, origin } of attributes) {
      if (type === undefined && !this.withAllReferences && !fields.deprecated) continue;
      const anchor = { origin, subject: { kind: "attribute", name } as const };
      const placed = {
        id: name,
        type: typeof type === "object" ? "enum" : type,
        dialect,
        group: position,
        group_id: position === undefined ? id : undefined,
        index: group.prefix ? origin.path.at(-1) : undefined,
      };
      this.#lists[type ? "attributes" : "references"].push(this.#item("attribute", anchor, fields, placed));
      if (typeof type === "object")
        this.#addMembers("members", type.members, { ...anchor, origin: inside(origin, "type") }, name, dialect);
    }
    if (group.body) this.#addBodyValue(group.body, { origin: inside(origin, "body"), subject });
  }

  #addMembers(
    list: "members" | "body_members",
    members: readonly EnumMember[],
    { origin, subject }: Anchor,
    owner: string,
    dialect: number,
  ): void {
    for (const [index, member] of members.entries()) {
      this.#lists[list].push(
        this.#item("member", { origin: inside(origin, "members", index), subject }, member, { owner, dialect }),
      );
    }
  }

  #addBodyValue(body: Body, anchor: Anchor): void {
    this.#lists.body_values.push(this.#item("field", anchor, body, { dialect: 1 }));
    this.#addMembers("body_members", body.members ?? [], anchor, body.id, 1);
    // Weaver does not look into a `map[]`, so registries in use have mistakes there.
    for (const [index, field] of (body.type === "map" ? (body.fields ?? []) : []).entries()) {
      this.#addBodyValue(field, { ...anchor, origin: inside(anchor.origin, "fields", index) });
    }
  }

  /** The items that agree in `key`, each with the file and group that hold it. */
  #namesakes(items: readonly Fields[], key: string): Fields[][] {
    const placed = (item: Fields): Fields => {
      const home =
        item.kind === "attribute" ? (this.#lists.groups[Number(item.group)] ?? { type: "attribute_group" }) : {};
      return {
        ...item,
        file: this.anchors[Number(item.at)]?.origin.file.source.label,
        group: home.id,
        group_type: home.type,
      };
    };
    return repeated(items, (item) => item[key]).map((list) => list.map(placed));
  }

  definitions(): JsonObject {
    const { files: sources, groups: resolved, shadowed = [], roots } = this.registry;
    const namespaces: Fields[] = [];
    const files = sources.map((file) => {
      const subject: Subject = { kind: "file", name: file.source.label };
      for (const group of file.groups) this.#addGroup(group);
      for (const { name, origin } of file.namespaces) namespaces.push({ at: this.mark(origin, subject), id: name });
      return { at: this.mark({ file, path: [] }, subject), dialect: file.dialect, legacy: file.legacy };
    });
    // A dependency's group is judged where it is written. Here it only takes up its id and its names.
    const own = new Set<unknown>(sources);
    const imported = [...resolved, ...shadowed].flatMap(
      ({ id, type, dialect, name, metric_name, parent, via, origin }) => {
        if (!via || own.has(origin.file)) return [];
        const at = this.mark(via.declared.origin, { kind: "group", name: id });
        return { at, id, type, dialect, name, metric_name, extends: parent?.id, imported: true };
      },
    );
    const { groups, attributes } = this.#lists;
    const declared = [...imported, ...groups];
    return {
      files,
      ...this.#lists,
      ...writtenOutcomes(this.registry, (origin, subject) => this.mark(origin, subject)),
      attribute_names: groups.some(({ constraints }) => constraints) ? [...roots.keys()] : undefined,
      repeated: {
        attributes: this.#namesakes(attributes, "id"),
        namespaces: this.#namesakes(namespaces, "id"),
        group_ids: this.#namesakes(declared, "id"),
        metric_names: this.#namesakes(declared, "metric_name"),
        names: this.#namesakes(declared, "name"),
      },
    };
  }
}
