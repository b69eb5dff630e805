import { packageVersion } from "../../files/package-files.js";
import type { JsonObject } from "../../json/value.js";
import { API_KINDS, type ApiKind, NAME_FIELDS } from "./lookup.js";
import { SEARCH_TYPES, STABILITIES } from "./search.js";

export const DEFAULT_LIMIT = 50;
export const MAX_LIMIT = 1000;

const text = { type: "string" };
const count = { type: "integer", minimum: 0 };

export const titleOf = (kind: string): string => kind.charAt(0).toUpperCase() + kind.slice(1);
const component = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (description: string, schema: JsonObject = {}) => ({
  description,
  content: { "application/json": { schema } },
});
const failure = (description: string) => json(description, component("Error"));
const inPath = (name: string, schema: JsonObject = text) => ({ name, in: "path", required: true, schema });
const inQuery = (name: string, description: string, schema: JsonObject) => ({ name, in: "query", description, schema });

function operation(
  operationId: string,
  tag: string,
  summary: string,
  responses: JsonObject,
  parameters?: JsonObject[],
) {
  return { get: { operationId, tags: [tag], summary, parameters, responses } };
}

function lookupPath(kind: ApiKind): [string, JsonObject] {
  const field = NAME_FIELDS[kind];
  const responses = { 200: json(`The ${kind}.`, component(titleOf(kind))), 404: failure(`There is no such ${kind}.`) };
  const summary = `Get one ${kind} by its ${field}`;
  return [
    `/api/v1/registry/${kind}/{${field}}`,
    operation(`get_registry_${kind}`, "registry", summary, responses, [inPath(field)]),
  ];
}

const SEARCH_PARAMETERS = [
  inQuery("q", "Words of a name, a brief or a note. Without them, everything is listed.", text),
  inQuery("type", "Only this kind of definition.", component("SearchType")),
  inQuery("stability", "Only this stability.", { ...text, enum: STABILITIES }),
  inQuery("hide_deprecated", "Leave out what is deprecated.", { type: "boolean", default: false }),
  inQuery("limit", "At most so many results.", { ...count, default: DEFAULT_LIMIT, maximum: MAX_LIMIT }),
  inQuery("offset", "How many results to skip.", { ...count, default: 0 }),
];

const ANSWERS = {
  Error: { type: "object", required: ["error"], properties: { error: text } },
  SearchType: { ...text, enum: SEARCH_TYPES },
  SearchResult: {
    description: "The fields of the definition that `result_type` names, and its score.",
    type: "object",
    required: ["result_type", "score"],
    properties: { result_type: { ...text, enum: API_KINDS }, score: count },
    additionalProperties: true,
  },
  SearchResponse: {
    type: "object",
    required: ["total", "count", "offset", "results"],
    properties: {
      query: { type: ["string", "null"] },
      total: count,
      count,
      offset: count,
      results: { type: "array", items: component("SearchResult") },
    },
  },
};

/** The definitions of the resolved document's schema that the answers reach, renamed as OpenAPI wants them. */
function componentsOf(definitions: Readonly<Record<string, unknown>>): JsonObject {
  const nameOf = (key: string): string => titleOf(key.replace(/V2$/, ""));
  const reached = new Set(["attributeV2", "metric", "span", "event", "entity"]);
  const components: Record<string, JsonObject> = {};
  for (const key of reached) {
    const renamed = JSON.stringify(definitions[key]).replace(/#\/definitions\/(\w+)/g, (_, target: string) => {
      reached.add(target);
      return component(nameOf(target)).$ref;
    });
    components[nameOf(key)] = JSON.parse(renamed);
  }
  return components;
}

export function openApi(schemaNames: readonly string[], documentSchema: JsonObject): JsonObject {
  const paths = {
    "/health": operation("health", "health", "Tell whether the server is up", { 200: { description: "It is." } }),
    "/api/v1/schema/{name}": operation(
      "get_schema",
      "schemas",
      "Get a JSON Schema",
      { 200: json("The schema."), 404: failure("There is no such schema.") },
      [inPath("name", { ...text, enum: schemaNames })],
    ),
    "/api/v1/registry/stats": operation("get_registry_stats", "registry", "Count what the registry defines", {
      200: json("What `registry stats --v2` prints, and the schema URL."),
    }),
    ...Object.fromEntries(API_KINDS.map(lookupPath)),
    "/api/v1/registry/search": operation(
      "search_registry",
      "registry",
      "Find attributes and signals",
      {
        200: json("One page of the matches, the best first.", component("SearchResponse")),
        400: { description: "A parameter is wrong.", content: { "text/plain": { schema: text } } },
      },
      SEARCH_PARAMETERS,
    ),
    "/api/v1/registry/filter": operation(
      "filter_registry",
      "registry",
      "Run a jq filter over the resolved registry",
      {
        200: json("The filter's output, or a list of its outputs."),
        400: failure("The filter failed, or passed a limit."),
        503: failure("Too many filters are waiting."),
      },
      [inQuery("filter", "The jq program.", { ...text, default: "." })],
    ),
  };
  return {
    openapi: "3.1.0",
    info: { title: "semgate", version: packageVersion(), description: "Read a resolved semantic convention registry." },
    paths,
    components: { schemas: { ...componentsOf(documentSchema.definitions as JsonObject), ...ANSWERS } },
    tags: ["health", "schemas", "registry"].map((name) => ({ name })),
  };
}
