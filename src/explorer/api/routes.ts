// Weaver's HTTP API.
import { type Context, Hono } from "hono";
import { statisticsV2 } from "../../document/statistics.js";
import { stringifyJson } from "../../json/stringify.js";
import { getOwn, type JsonObject } from "../../json/value.js";
import type { Snapshot } from "../snapshot.js";
import { FilterFailed, TooBusy, type WorkerPool } from "../worker/pool.js";
import { API_KINDS, NAME_FIELDS } from "./lookup.js";
import { DEFAULT_LIMIT, MAX_LIMIT, openApi, titleOf } from "./openapi.js";
import { Parameters } from "./parameters.js";
import { SAMPLE_SCHEMA } from "./sample-schema.js";
import { SEARCH_TYPES, STABILITIES, search } from "./search.js";

export type ApiOptions = {
  current(): Snapshot;
  /** The JSON Schemas of the resolved document and of a definition file, both in version 2. */
  readonly schemas: { readonly document: JsonObject; readonly definition: JsonObject };
  readonly filters: WorkerPool;
};

export const jsonText = (context: Context, text: string, status: 200 | 400 | 404 | 503 = 200): Response =>
  context.body(text, status, { "content-type": "application/json" });

const answer = (context: Context, value: unknown, status?: 400 | 404 | 503): Response =>
  jsonText(context, stringifyJson(value), status);

function searchAnswer({ lookup }: Snapshot, parameters: Parameters) {
  const text = parameters.text("q");
  const offset = parameters.count("offset") ?? 0;
  const limit = Math.min(parameters.count("limit") ?? DEFAULT_LIMIT, MAX_LIMIT);
  const hits = search(lookup, {
    text,
    type: parameters.choice("type", SEARCH_TYPES),
    stability: parameters.choice("stability", STABILITIES),
    hideDeprecated: parameters.choice("hide_deprecated", ["true", "false"]) === "true",
  });
  const results = hits.slice(offset, offset + limit);
  return { query: text ?? null, total: hits.length, count: results.length, offset, results };
}

export function apiRoutes({ current, schemas, filters }: ApiOptions): Hono {
  const app = new Hono();
  const get = (path: string, handle: (context: Context) => Response | Promise<Response>): void => {
    app.get(path, handle).all((context) => context.body(null, 405, { allow: "GET,HEAD" }));
  };
  const byName = {
    MaterializedRegistryV2: schemas.document,
    SemconvDefinitionV2: schemas.definition,
    LiveCheckSample: SAMPLE_SCHEMA,
  };

  get("/health", (context) => context.body(null));
  get("/api/v1/openapi.json", (context) => answer(context, openApi(Object.keys(byName), schemas.document)));
  get("/api/v1/schema/:name", (context) => {
    const { name } = new Parameters(context.req.url);
    const schema = getOwn(byName, name);
    if (schema) return answer(context, schema);
    return answer(context, { error: `Schema '${name}' not found. There are ${Object.keys(byName).join(", ")}.` }, 404);
  });
  get("/api/v1/registry/stats", (context) => {
    const { document } = current();
    return answer(context, { schema_url: document.schema_url, ...statisticsV2(document) });
  });
  for (const kind of API_KINDS) {
    get(`/api/v1/registry/${kind}/:name`, (context) => {
      const { name } = new Parameters(context.req.url);
      const found = current().lookup.find(kind, name);
      if (found) return answer(context, found);
      return answer(context, { error: `${titleOf(kind)} not found`, [NAME_FIELDS[kind]]: name }, 404);
    });
  }
  get("/api/v1/registry/search", (context) =>
    answer(context, searchAnswer(current(), new Parameters(context.req.url))),
  );
  get("/api/v1/registry/filter", async (context) => {
    const program = new Parameters(context.req.url).text("filter") ?? ".";
    try {
      return jsonText(context, await filters.run({ program, input: current().documentText }, context.req.raw.signal));
    } catch (error) {
      if (error instanceof TooBusy) return answer(context, { error: error.message }, 503);
      if (!(error instanceof FilterFailed)) throw error;
      const { message, place } = error;
      const source = place && { start: { line: place.line, col: place.column } };
      return answer(context, { error: message, details: [{ error: message, source }] }, 400);
    }
  });
  app.all("/api/*", (context) => answer(context, { error: "No such route. /api/v1/openapi.json lists them." }, 404));
  return app;
}
