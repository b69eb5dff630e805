// Weaver's tools that read the registry: search, get_* and browse_namespace.
import { z } from "zod";
import { API_KINDS, type ApiKind, type Listed, NAME_FIELDS } from "../explorer/api/lookup.js";
import { titleOf } from "../explorer/api/openapi.js";
import { type Hit, SEARCH_TYPES, STABILITIES, search } from "../explorer/api/search.js";
import type { Snapshot } from "../explorer/snapshot.js";
import { SemgateError } from "../findings/semgate-error.js";
import { stringifyJson } from "../json/stringify.js";
import { compareText } from "../json/value.js";
import { searchEntries } from "../search/entries.js";
import { searcher } from "../search/search.js";
import { optional, pager, type Tool, tool } from "./tool.js";

type Current = () => Promise<Snapshot>;

/** A page of results that is longer than this is abridged. One span can be as long by itself. */
const MAX_WHOLE_CHARACTERS = 16_000;
const LONG_FIELDS = new Set(["note", "attributes", "identity", "description", "annotations", "provenance"]);

function abridged(hit: Hit): object {
  const kept = Object.entries(hit).filter(([key]) => !LONG_FIELDS.has(key));
  return Object.fromEntries(
    kept.map(([key, value]) => [key, key === "type" && typeof value === "object" ? "enum" : value]),
  );
}

/** The names that a misspelt query may mean. */
function likelyNames({ registry }: Snapshot, query: string, type = "all"): string[] {
  const entries = searchEntries(registry).filter(
    ({ kind }) => kind === type || (type === "all" && kind in NAME_FIELDS),
  );
  const names = searcher(entries)(query).map(({ name }) => name);
  return [...new Set(names)].slice(0, 3);
}

function searchTool(current: Current, separator: string): Tool {
  const page = pager(20, 100);
  const shape = {
    query: optional(
      z.string(),
      "A few words of a name or a description, such as `server duration`. Leave it out to list all.",
    ),
    type: optional(z.enum(SEARCH_TYPES), "Only this kind of definition."),
    stability: optional(z.enum(STABILITIES), "Only this stability."),
    ...page.shape,
    full: optional(z.boolean(), "Give whole definitions, however long they are."),
    dependencies: optional(z.boolean(), "Also search what the registry's dependencies offer."),
  };
  const description =
    "Find the attributes, metrics, spans, events and entities that hold every word of a query, the best first. Search before you invent a name.";
  return tool("search", description, shape, async ({ query, type, stability, full, dependencies, ...paging }) => {
    const snapshot = await current();
    const hits = search(dependencies ? snapshot.withDependencies : snapshot.lookup, {
      text: query ?? "",
      type: type ?? "all",
      stability: stability ?? undefined,
      separator,
    });
    const { items, next_offset } = page.cut(hits, paging);
    const isWhole = full || stringifyJson(items).length <= MAX_WHOLE_CHARACTERS;
    const meant = query && hits.length === 0 ? likelyNames(snapshot, query, type ?? "all") : [];
    return {
      results: isWhole ? items : items.map(abridged),
      count: items.length,
      total: hits.length,
      next_offset,
      abridged: isWhole ? undefined : "Notes, members and attributes are left out. The get_* tools give them.",
      did_you_mean: meant.length > 0 ? meant : undefined,
    };
  });
}

const CONTENTS: Readonly<Record<ApiKind, readonly [example: string, contents: string]>> = {
  attribute: ["http.request.method", "its type or members, examples, note, stability and deprecation"],
  metric: ["http.server.request.duration", "its instrument, unit and attributes with their requirement levels"],
  span: ["http.client", "its kind, its name and its attributes with their requirement levels"],
  event: ["exception", "its attributes with their requirement levels"],
  entity: ["service", "the attributes that identify it and those that describe it"],
};

function getTool(current: Current, kind: ApiKind): Tool {
  const field = NAME_FIELDS[kind];
  const [example, contents] = CONTENTS[kind];
  const shape: Record<string, z.ZodString> = {
    [field]: z.string().describe(`The exact ${field}, such as \`${example}\`.`),
  };
  return tool(`get_${kind}`, `Get the definition of one ${kind}: ${contents}.`, shape, async (input) => {
    const snapshot = await current();
    const name = input[field] ?? "";
    const found = snapshot.lookup.find(kind, name) ?? snapshot.withDependencies.find(kind, name);
    if (found) return found;
    const meant = likelyNames(snapshot, name, kind)
      .filter((other) => other !== name)
      .map((other) => `\`${other}\``);
    throw new SemgateError(`${titleOf(kind)} '${name}' not found in registry.`, {
      help: meant.length > 0 ? `Did you mean ${meant.join(" or ")}?` : "Try the tool `search`.",
    });
  });
}

function browseTool(current: Current, separator: string): Tool {
  const page = pager(200, 1000);
  const shape = {
    prefix: optional(z.string(), "A namespace, such as `http.request`. Leave it out for the top."),
    ...page.shape,
  };
  const description =
    "List the namespaces and the attributes directly inside a namespace, and count all that lies below it.";
  return tool("browse_namespace", description, shape, async ({ prefix: given, ...paging }) => {
    let prefix = given ?? "";
    while (prefix.endsWith(separator)) prefix = prefix.slice(0, -separator.length);
    const lead = prefix && prefix + separator;
    const byName = new Map((await current()).lookup.ofKind("attribute").map((listed) => [listed.name, listed]));
    const below = [...byName.values()].filter(({ name }) => name.startsWith(lead));
    const segmentsOf = ({ name }: Listed): string[] => name.slice(lead.length).split(separator);
    const inner = new Set(
      below.map(segmentsOf).flatMap(([first, second]) => (second === undefined ? [] : lead + first)),
    );
    const direct = below.filter((listed) => segmentsOf(listed).length === 1);
    const { items, next_offset } = page.cut<string | Listed>([...[...inner].sort(compareText), ...direct], paging);
    return {
      prefix,
      sub_namespaces: items.filter((item) => typeof item === "string"),
      attributes: items
        .filter((item) => typeof item !== "string")
        .map(({ name, definition: { brief, stability } }) => ({ key: name, brief, stability })),
      total_attribute_count: below.length,
      max_depth: below.reduce((most, listed) => Math.max(most, segmentsOf(listed).length), 0),
      next_offset,
    };
  });
}

export function lookupTools(current: Current, separator: string): Tool[] {
  return [
    searchTool(current, separator),
    ...API_KINDS.map((kind) => getTool(current, kind)),
    browseTool(current, separator),
  ];
}
