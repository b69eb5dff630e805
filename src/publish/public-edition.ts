// The edition of a registry without what is annotated `visibility: private`, and without any pointer to it.
import type { Deprecated, EntityAssociation, EnumMember } from "../definition/model.js";
import type { SpanName } from "../definition/span-name.js";
import { locate } from "../document/locate.js";
import { unlessNone } from "../document/v1.js";
import type { AttributeV2, DocumentV2, EntityV2 } from "../document/v2.js";
import { SemgateError } from "../findings/semgate-error.js";
import { stringifyJson } from "../json/stringify.js";
import type { Component, Group, Registry } from "../resolve/model.js";
import { type Annotated, isPrivate, keyOf, privateNames } from "./private-names.js";
import { publicComponent } from "./public-component.js";
import { nameOfSignal, type Signal } from "./resolved-file.js";

/** What the filters read of an attribute. */
type Listed = Pick<AttributeV2, "key" | "type" | "examples" | "deprecated" | "annotations" | "namespace" | "embedded">;

/** What a package shows of a registry: the document, and filters for what the document has no place for. */
export type Edition = {
  readonly document: DocumentV2;
  /** Every name that it leaves out. */
  readonly removed: readonly string[];
  readonly component?: Component;
  attributes<T extends Listed>(attributes: readonly T[]): readonly T[];
  associations(associations?: readonly EntityAssociation[]): readonly EntityAssociation[] | undefined;
  keeps(group: Group): boolean;
  /** Whether a signal is private, here or in a dependency. */
  hides(kind: string, name: string): boolean;
};

type Associated = { readonly entity_associations?: readonly EntityAssociation[] };
type Names = ReadonlySet<string>;

function withoutSuccessor<T extends { readonly deprecated?: Deprecated }>(item: T, hidden: Names): T {
  const isPointer = hidden.has(item.deprecated?.renamed_to ?? "");
  return isPointer ? { ...item, deprecated: { reason: "obsoleted", note: "Obsoleted." } } : item;
}

function publicMembers(members: readonly EnumMember[]): EnumMember[] {
  const hidden = new Set(members.filter(isPrivate).map(({ id }) => id));
  return members.filter((member) => !isPrivate(member)).map((member) => withoutSuccessor(member, hidden));
}

function publicExamples({ type, examples }: Listed): AttributeV2["examples"] {
  if (typeof type === "string" || examples === undefined) return examples;
  const hidden = new Set(type.members.filter(isPrivate).map(({ value }) => stringifyJson(value)));
  if (Array.isArray(examples)) return unlessNone(examples.filter((example) => !hidden.has(stringifyJson(example))));
  return hidden.has(stringifyJson(examples)) ? undefined : examples;
}

function publicAssociations(associations: readonly EntityAssociation[], hidden: Names): EntityAssociation[] {
  return associations.flatMap((association): EntityAssociation[] => {
    if (typeof association === "string") return hidden.has(association) ? [] : [association];
    const left = publicAssociations("one_of" in association ? association.one_of : association.all_of, hidden);
    return left.length === 0 ? [] : ["one_of" in association ? { one_of: left } : { all_of: left }];
  });
}

class Editor {
  /** Every name that the edition leaves out. */
  readonly removed = new Set<string>();
  readonly #namespaces: Names;
  readonly #attributes: Names;
  readonly #signals: Names;

  constructor(
    private readonly registry: Registry,
    document: DocumentV2,
  ) {
    this.#namespaces = new Set(registry.namespaces.filter(isPrivate).map(({ name }) => name));
    const { attributes, signals } = privateNames(registry);
    const defined = document.registry.attributes.filter(this.#isHidden).map(({ key }) => key);
    this.#attributes = new Set([...attributes, ...defined]);
    this.#signals = signals;
    for (const name of this.#attributes) if (registry.roots.has(name)) this.removed.add(name);
  }

  #hiddenOf(kind: string): Names {
    return new Set(
      [...this.#signals].flatMap((key) => (key.startsWith(`${kind}:`) ? [key.slice(kind.length + 1)] : [])),
    );
  }

  #isHidden = (item: Annotated & { namespace?: string }): boolean =>
    isPrivate(item) || this.#namespaces.has(item.namespace ?? "");

  attributes<T extends Listed>(attributes: readonly T[]): T[] {
    return attributes
      .filter((attribute) => !this.#isHidden(attribute) && !this.#attributes.has(attribute.key))
      .map((attribute) => {
        const { type, embedded } = attribute;
        return {
          ...withoutSuccessor(attribute, this.#attributes),
          type: typeof type === "string" ? type : { members: publicMembers(type.members) },
          examples: publicExamples(attribute),
          embedded: embedded && this.#attributes.has(embedded.from) ? undefined : embedded,
        };
      });
  }

  /** `bases` are the signals that the listed ones may refine, whose privacy their refinements share. */
  signals<T extends Signal & Associated>(kind: string, signals: readonly T[], bases: readonly Signal[] = signals): T[] {
    const hidden = new Set([...this.#hiddenOf(kind), ...bases.filter(this.#isHidden).map(nameOfSignal)]);
    const isLeftOut = (signal: T): boolean =>
      this.#isHidden(signal) || hidden.has(nameOfSignal({ ...signal, id: undefined }));
    for (const signal of signals.filter(isLeftOut)) this.removed.add(nameOfSignal(signal));
    return signals
      .filter((signal) => !isLeftOut(signal))
      .map((signal) => ({
        ...withoutSuccessor(this.#withPublicName(signal), hidden),
        attributes: signal.attributes && this.attributes(signal.attributes),
        identity: signal.identity && this.#identity(signal as Signal as EntityV2),
        description: unlessNone(signal.description && this.attributes(signal.description)),
        entity_associations: this.associations(signal.entity_associations),
      }));
  }

  associations(associations: readonly EntityAssociation[] = []) {
    return unlessNone(associations.length > 0 ? publicAssociations(associations, this.#hiddenOf("entity")) : []);
  }

  keeps = (group: Group): boolean => !this.#isHidden(group) && !this.#signals.has(keyOf(group));

  /** A span keeps the name templates that need no private attribute. */
  #withPublicName<T extends Signal & { readonly name?: string | SpanName }>(signal: T): T {
    const { name, attributes = [] } = signal;
    if (typeof name !== "object" || !name.templates) return signal;
    const shown = new Set(this.attributes(attributes).map(({ key }) => key));
    const templates = unlessNone(
      name.templates.filter((template) => template.attributes.every((key) => shown.has(key))),
    );
    return { ...signal, name: { templates, note: name.note ?? (templates ? undefined : "") } };
  }

  hides = (kind: string, name: string): boolean => this.#signals.has(`${kind}:${name}`);

  #identity({ type, identity = [] }: EntityV2) {
    const left = this.attributes(identity);
    const lost = identity.find(({ key }) => !left.some((attribute) => attribute.key === key));
    if (!lost) return left;
    throw new SemgateError(`The public entity \`${type}\` is identified by \`${lost.key}\`, which is private.`, {
      location: locate(this.registry, { kind: "entity", name: type }, { attribute: lost.key }),
      help: "Make the entity private too, or the attribute public.",
    });
  }
}

export function wholeEdition({ component }: Registry, document: DocumentV2): Edition {
  return {
    document,
    component,
    removed: [],
    attributes: (all) => all,
    associations: unlessNone,
    keeps: () => true,
    hides: () => false,
  };
}

export function publicEdition(registry: Registry, document: DocumentV2): Edition {
  const editor = new Editor(registry, document);
  const { registry: own, refinements } = document;
  const edition: DocumentV2 = {
    schema_url: document.schema_url,
    registry: {
      attributes: editor.attributes(own.attributes),
      attribute_groups: editor.signals("attribute_group", own.attribute_groups),
      metrics: editor.signals("metric", own.metrics),
      spans: editor.signals("span", own.spans),
      events: editor.signals("event", own.events),
      entities: editor.signals("entity", own.entities),
      namespaces: own.namespaces?.filter((namespace) => !isPrivate(namespace)),
    },
    refinements: {
      metrics: editor.signals("metric", refinements.metrics, own.metrics),
      spans: editor.signals("span", refinements.spans, own.spans),
      events: editor.signals("event", refinements.events, own.events),
      entities: editor.signals("entity", refinements.entities, own.entities),
    },
  };
  return {
    document: edition,
    component: publicComponent(registry),
    removed: [...editor.removed].sort(),
    attributes: (attributes) => editor.attributes(attributes),
    associations: (associations) => editor.associations(associations),
    keeps: editor.keeps,
    hides: editor.hides,
  };
}
