// Resolves every `ref` to an attribute, and settles what each name means to the registry's dependents.
import { inside, type Origin } from "../definition/model.js";
import { registryName } from "../definition/schema-url.js";
import { stringifyJson } from "../json/stringify.js";
import { compareText } from "../json/value.js";
import { finalDefiner, nearDefiner, type Placed } from "./definers.js";
import { definitionIn, dependencyRoot, namesInDependencies } from "./dependency-attributes.js";
import { withAddedMembers } from "./enum-members.js";
import { isExcluded, isHidden, reportExcluded } from "./exclusion.js";
import { byName, type Member, type OpenGroup } from "./member.js";
import type { Attribute, Group, Root } from "./model.js";
import { prefixOf, type Resolution } from "./resolution.js";

const nameOf = ({ group, member }: Placed): string =>
  member.prefix ? `${group.prefix ?? ""}.${member.name}` : member.name;

/** The `ref` that first asked for the attribute; later mentions only override it. */
const refOrigin = ({ group, member }: Placed): Origin => inside(member.mentions.at(-1)?.origin ?? group.origin, "ref");

class References {
  readonly roots = new Map<string, Root>();
  readonly #definers = new Map<string, Placed[]>();
  /** What the attributes that came with a dependency's group are there. */
  readonly #lent = new Map<string, Root>();
  readonly #settled = new Map<Placed, Attribute | undefined>();

  constructor(
    private readonly resolution: Resolution,
    placed: readonly Placed[],
  ) {
    for (const entry of placed) {
      const { name, type, prefix, lineage, lentBy: via } = entry.member;
      if (via && !this.#lent.has(name)) this.#lent.set(name, definitionIn(via, entry.member as Attribute));
      // A group that inherits a definition does not define it again, so its overrides stay its own.
      if (type === undefined ? !prefix : lineage || via) continue;
      const earlier = this.#definers.get(nameOf(entry));
      if (earlier) earlier.push(entry);
      else this.#definers.set(nameOf(entry), [entry]);
    }
  }

  attribute(placed: Placed): Attribute | undefined {
    if (!this.#settled.has(placed)) {
      const attribute = placed.member.type === undefined ? this.#referenced(placed) : this.#defined(placed);
      this.#settled.set(placed, attribute && withAddedMembers(this.resolution, attribute));
    }
    return this.#settled.get(placed);
  }

  /** The registry's own definitions take the place of what dependencies gave under the same names. */
  addOwnRoots(): void {
    for (const [name, root] of this.#lent) if (!this.roots.has(name)) this.roots.set(name, root);
    for (const [name, definers] of this.#definers) {
      const root = this.#rootAt(finalDefiner(definers));
      if (root) this.roots.set(name, root);
    }
  }

  #rootAt(definer: Placed | undefined): Root | undefined {
    const attribute = definer && this.attribute(definer);
    return attribute && { attribute, groupId: definer.group.id };
  }

  #defined({ group, member }: Placed): Attribute {
    const { name } = member;
    const attribute = member as Attribute;
    this.#checkPrefix(group, member);
    if (isExcluded(member.fields) && !isHidden(group)) {
      reportExcluded(this.resolution, name, member.mentions[0]?.origin ?? group.origin, group);
    }
    return attribute;
  }

  /** A prefixed reference that lands on an inherited attribute only overrides it, so both have to mean the same. */
  #checkPrefix(group: OpenGroup, { name, type, ancestor, dependency, mentions }: Member): void {
    if (!dependency) return;
    const chosen = dependency.registry.roots.get(name)?.attribute;
    const isOther = chosen && registryName(chosen.ancestor) !== registryName(ancestor);
    // A package may credit an attribute to the registry that it came through, so the credit alone is no proof.
    const differs = isOther && stringifyJson(chosen.type) !== stringifyJson(type);
    if (!differs && ancestor !== this.resolution.schemaUrl) return;
    this.resolution.report("reference_conflict", inside(mentions[0]?.origin ?? group.origin, "ref"), {
      message: `\`${group.id}\` inherits \`${name}\` from ${ancestor}, which is not the one of ${prefixOf(dependency)}.`,
      help: "Remove the prefix, or build on a group that does not have the attribute.",
    });
  }

  #referenced(placed: Placed): Attribute | undefined {
    const { group, member } = placed;
    const root = this.#rootFor(placed);
    if (!root) return undefined;
    const { attribute: base, source, via } = root;
    if (isExcluded(base.fields) && (via || !isHidden(group))) {
      reportExcluded(this.resolution, member.name, refOrigin(placed), via ? undefined : group);
    }
    const sourceGroup = source === undefined ? (root.groupId ?? "") : `v2_dependency.${registryName(source)}`;
    return {
      name: nameOf(placed),
      type: base.type,
      fields: Object.assign({}, base.fields, member.fields),
      prefix: member.prefix,
      embedded: base.embedded,
      namespace: member.prefix ? undefined : base.namespace,
      lineage: {
        sourceGroup,
        base: base.fields.brief === undefined ? { ...base.fields, brief: "" } : base.fields,
        overrides: [member.fields],
      },
      inheritedRef: member.prefix && member.lineage ? { name: member.name, lineage: member.lineage } : undefined,
      mentions: member.mentions.concat(base.mentions),
      ancestor: member.prefix ? this.resolution.schemaUrl : base.ancestor,
    };
  }

  #rootFor(placed: Placed): Root | undefined {
    const { resolution } = this;
    const { group, member } = placed;
    const definers = member.dependency ? [] : (this.#definers.get(member.name) ?? []);
    const near = nearDefiner(definers, placed);
    if (near) return this.#rootAt(near);
    const use = { name: member.name, origin: refOrigin(placed) };
    const root = dependencyRoot(resolution, member, use);
    if (root) {
      if (!this.roots.has(member.name)) this.roots.set(member.name, root);
      resolution.uses.push({ dependency: root.via, target: root.attribute, by: group.id, origin: use.origin });
      resolution.explain(
        `\`${member.name}\` is taken from ${prefixOf(root.via)}, defined in ${root.attribute.ancestor}.`,
      );
      return root;
    }
    if (definers.length > 0) return this.#rootAt(finalDefiner(definers));
    if (!member.dependency && this.#lent.has(member.name)) return this.#lent.get(member.name);
    const known = () => [
      ...(member.dependency ? [] : this.#definers.keys()),
      ...namesInDependencies(resolution, member),
    ];
    return resolution.reportUnknown("reference_unknown_attribute", use, known, {
      message: `${member.dependency ? `${prefixOf(member.dependency)} has` : "There is"} no attribute \`${member.name}\`.`,
      help: "Define it, or add the registry that does to the manifest's dependencies.",
      subject: { kind: "attribute", name: member.name },
    });
  }
}

/** `open` are in the order in which they are written; the result is by id. */
export function resolveReferences(
  resolution: Resolution,
  open: readonly OpenGroup[],
): { groups: Group[]; roots: Map<string, Root> } {
  let position = 0;
  const placed = open.map((group) => ({
    group,
    entries: group.members.map((member) => ({ group, member, position: position++ })),
  }));
  const references = new References(
    resolution,
    placed.flatMap(({ entries }) => entries),
  );
  const groups = placed
    .sort((a, b) => compareText(a.group.id, b.group.id))
    .map(({ group, entries }) => {
      const attributes = entries.map((entry) => references.attribute(entry)).filter((found) => found !== undefined);
      return Object.assign(group, { attributes: attributes.sort(byName) });
    });
  references.addOwnRoots();
  return { groups, roots: references.roots };
}
