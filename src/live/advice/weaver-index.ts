// Weaver's document by name, for the policies and preprocessors that were written against it.
import type { Json, JsonObject } from "../../json/value.js";

/** What live check reads of a definition, in either version of the resolved document. */
type Definition = JsonObject & {
  readonly id?: string;
  readonly type?: Json;
  readonly attributes?: readonly Definition[];
};

type Definitions = ReadonlyMap<string, Definition>;

export type RegistryIndex = {
  readonly document: JsonObject;
  readonly attributes: Definitions;
  /** Unlike all else, a template is judged by its first mention. Weaver shows preprocessors the last. */
  readonly templates: Definitions;
  readonly lastTemplates: Definitions;
  readonly metrics: Definitions;
  readonly events: Definitions;
  /** By type, such as `http.client`. */
  readonly spans: Definitions;
};

type Kind = "attributes" | "metrics" | "events" | "spans";
type Entry = readonly [kind: Kind, name: Json | undefined, definition: Definition];

const isTemplate = ({ type }: Definition): boolean => typeof type === "string" && type.startsWith("template[");

function* entriesV1(groups: readonly Definition[]): Iterable<Entry> {
  for (const group of groups) {
    if (group.type === "metric") yield ["metrics", group.metric_name, group];
    if (group.type === "event") yield ["events", group.name, group];
    if (group.type === "span") yield ["spans", group.id?.replace(/^span\./, ""), group];
    for (const attribute of group.attributes ?? []) yield ["attributes", attribute.name, attribute];
  }
}

function* entriesV2(registry: Partial<Record<Kind, readonly Definition[]>>): Iterable<Entry> {
  const naming = { attributes: "key", metrics: "name", events: "name", spans: "type" } as const;
  for (const kind of Object.keys(naming) as Kind[]) {
    for (const definition of registry[kind] ?? []) yield [kind, definition[naming[kind]], definition];
  }
}

/**
 * Where a name comes twice, the last one stands, as in Weaver. With `preferOriginal`, a refinement of a signal does
 * not take the place of the signal itself.
 */
export function indexRegistry(document: JsonObject, preferOriginal = false): RegistryIndex {
  const table = () => new Map<string, Definition>();
  const tables = { attributes: table(), metrics: table(), events: table(), spans: table() };
  const [templates, lastTemplates] = [table(), table()];
  const entries = document.groups
    ? entriesV1(document.groups as readonly Definition[])
    : entriesV2(document.registry as Record<Kind, readonly Definition[]>);
  for (const [kind, name, definition] of entries) {
    if (typeof name !== "string") continue;
    const target = kind === "attributes" && isTemplate(definition) ? lastTemplates : tables[kind];
    if (target === lastTemplates && !templates.has(name)) templates.set(name, definition);
    const isTaken = preferOriginal && kind !== "attributes" && target.get(name)?.id === `${definition.type}.${name}`;
    if (!isTaken) target.set(name, definition);
  }
  return { document, ...tables, templates, lastTemplates };
}

/** An attribute's own definition, or else the longest template that its name starts with. */
export function findAttribute(index: RegistryIndex, name: string, needsDot: boolean): Definition | undefined {
  const own = index.attributes.get(name);
  if (own) return own;
  let longest = "";
  for (const template of index.templates.keys()) {
    if (template.length > longest.length && name.startsWith(needsDot ? `${template}.` : template)) longest = template;
  }
  return index.templates.get(longest);
}
