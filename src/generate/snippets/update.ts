import { displayPath } from "../../files/read.js";
import { describeLocation, type Location } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import { type FilterResult, runUserFilters, valueOrThrow } from "../../jq/user-filter.js";
import { isJsonObject, type Json, type JsonObject } from "../../json/value.js";
import type { FileChange } from "../file-changes.js";
import { type Remember, rememberNothing } from "../render-cache.js";
import type { Target } from "../target.js";
import { isVersion2, metricsNamed, snippetSubjects } from "./lookup.js";
import { fillSnippets, findSnippets, type Snippet } from "./markers.js";
import { type Page, pageFiles, readPage } from "./pages.js";

export type SnippetOptions = {
  /** These override the `params` of weaver.yaml. */
  readonly params?: JsonObject;
  readonly attributeRegistryBaseUrl?: string;
  readonly notify?: (line: string) => void;
  readonly remember?: Remember;
};

export type SnippetPlan = {
  readonly changes: readonly FileChange[];
  /** When there is any, `changes` must not be applied. */
  readonly errors: readonly SemgateError[];
  readonly snippets: number;
};

const DEFAULT_TEMPLATE = "snippet.md.j2";
const MAX_ERRORS = 20;
const MARKER_FORM = "<!-- semconv id(tag=name,metric_table) -->";

/** Renders the snippets of one run, after a single pass of jq for all their queries. */
async function snippetRenderer(target: Target, document: JsonObject, all: readonly Snippet[], options: SnippetOptions) {
  const params = { ...target.config.params, ...options.params };
  const { remember = rememberNothing } = options;
  const subjects = snippetSubjects(document);
  const queries = (isVersion2(document) ? all : []).flatMap(({ marker, location }) =>
    marker.kind === "weaver" ? { marker, program: marker.query, variables: params, locate: () => location } : [],
  );
  const results = await runUserFilters(queries, document);
  const answers = new Map<object, FilterResult | undefined>(
    queries.map(({ marker }, index) => [marker, results[index]]),
  );

  function groupsOf(id: string, isTable: boolean, location: Location): JsonObject[] {
    const ids = subjects.has(id)
      ? [id]
      : id.split(/\s*,\s*/).flatMap((name) => {
          const found = isTable ? metricsNamed(name, subjects) : [];
          if (found.length > 0) return found;
          const form = isVersion2(document) ? "With --v2, an id is such as `registry.metrics.<name>`." : undefined;
          if (subjects.has(name)) throw new SemgateError(`\`${name}\` is not a metric.`, { location });
          const help = didYouMean(name, subjects.keys()) ?? form;
          throw new SemgateError(`The registry has no \`${name}\`.`, { location, help });
        });
    return [...new Set(ids)].flatMap((found) => subjects.get(found) ?? []).map((subject) => subject());
  }

  /** A template is written for one group, so it runs once for each that the marker names. */
  function contextsOf({ marker, location }: Snippet): Json[] {
    if (marker.kind === "weaver") {
      if (answers.has(marker)) return [valueOrThrow(answers.get(marker))];
      throw new SemgateError("A `weaver` snippet queries version 2 of the registry.", { location, help: "Add --v2." });
    }
    const isTable = marker.options.includes("metric_table");
    const groups = groupsOf(marker.id, isTable, location);
    return groups.map((group, group_index) => ({
      group,
      ...(subjects.has(marker.id) ? {} : { groups, group_index }),
      snippet_type: isVersion2(document) ? undefined : isTable ? "metric_table" : "attribute_table",
      omit_requirement_level: marker.options.includes("omit_requirement_level") || undefined,
      tag_filter: marker.tag === undefined ? [] : [marker.tag],
      attribute_registry_base_url: options.attributeRegistryBaseUrl,
    }));
  }

  async function renderAll({ marker, location }: Snippet, contexts: readonly Json[]): Promise<string> {
    const [template = DEFAULT_TEMPLATE, name] =
      marker.kind === "weaver" ? [marker.template, marker.query] : [undefined, marker.id];
    const purpose = `\`${name}\` for ${describeLocation(location)}`;
    const texts: string[] = [];
    for (const context of contexts) {
      const variables = { params, ...(isJsonObject(context) ? context : {}) };
      texts.push(
        await remember([template, variables], () => target.render(template, Object.entries(variables), purpose)),
      );
    }
    return texts.filter((text) => text !== "").join("\n");
  }

  return (snippet: Snippet): Promise<string> => renderAll(snippet, contextsOf(snippet));
}

/** What must change for the Markdown under `location` to be up to date. Nothing is written. */
export async function planSnippets(
  target: Target,
  document: JsonObject,
  location: string,
  options: SnippetOptions = {},
): Promise<SnippetPlan> {
  const errors: SemgateError[] = [];
  const attempt = async <Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> => {
    try {
      return errors.length < MAX_ERRORS ? await work() : undefined;
    } catch (error) {
      if (!(error instanceof SemgateError)) throw error;
      errors.push(error);
      return undefined;
    }
  };
  const onNearMiss = (place: Location) =>
    options.notify?.(`${describeLocation(place)}: This is not a marker, so it is left alone. Write ${MARKER_FORM}.`);

  const pages: (Page & { readonly snippets: readonly Snippet[] })[] = [];
  for (const file of pageFiles(location)) {
    await attempt(() => {
      const page = readPage(file);
      if (page) pages.push({ ...page, snippets: findSnippets(page.text, displayPath(file), onNearMiss) });
    });
  }
  const all = pages.flatMap(({ snippets }) => snippets);
  const render = await snippetRenderer(target, document, all, options);
  const changes: FileChange[] = [];
  for (const { file, text, snippets, encode } of pages) {
    const texts: string[] = [];
    for (const snippet of snippets) {
      // A marker's own mistake is noted, so that one run shows them all; a template's would only repeat.
      const [rendering] = (await attempt(() => [render(snippet)])) ?? [];
      texts.push((await rendering) ?? "");
    }
    const after = fillSnippets(text, snippets, texts);
    if (after !== text) changes.push({ file, before: text, after, bytes: encode(after) });
  }
  return { changes, errors, snippets: all.length };
}
