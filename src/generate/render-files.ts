import path from "node:path";
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import { runUserFilters, type UserFilter, valueOrThrow } from "../jq/user-filter.js";
import { stringifyJson } from "../json/stringify.js";
import { compareText, getOwn, isJsonArray, isJsonObject, type Json, type JsonObject } from "../json/value.js";
import { asString } from "./jinja/builtins/arguments.js";
import { Callable, Dict } from "./jinja/values.js";
import { rememberNothing } from "./render-cache.js";
import type { Target } from "./target.js";
import type { TemplateEntry } from "./target-config.js";

export type GeneratedFile = {
  /** Relative to the output folder. */
  readonly name: string;
  readonly content: string;
  /** The template and the item that it was made from. */
  readonly origin: string;
};

type Job = { readonly file: string; readonly entry: TemplateEntry; readonly params: JsonObject };

const NAMING_KEYS = ["id", "key", "metric_name", "name", "root_namespace", "type"];

async function matchingFiles({ files, folder }: Target, entry: TemplateEntry): Promise<readonly string[]> {
  const pattern = entry.template;
  // In Weaver's globs, `*` also matches a slash.
  const isMatch = /[*?[{\\]/.test(pattern)
    ? (await import("picomatch")).default(pattern, { bash: true, dot: true, noextglob: true, nonegate: true })
    : (file: string) => file === pattern;
  const matches = files.filter((file) => isMatch(file));
  if (matches.length > 0) return matches;
  throw new SemgateError(`No template in ${folder.label("")} matches \`${pattern}\`.`, {
    location: entry.locate(entry.pattern === undefined ? "template" : "pattern"),
    help: didYouMean(pattern, files),
  });
}

async function planJobs(target: Target, given: JsonObject): Promise<Job[]> {
  const jobs: Job[] = [];
  for (const entry of target.config.templates) {
    const params = { ...target.config.params, ...entry.params, ...given };
    if (Object.hasOwn(params, "params")) {
      throw new SemgateError("A parameter cannot be called `params`: that name holds them all.");
    }
    for (const file of await matchingFiles(target, entry)) jobs.push({ file, entry, params: { ...params, params } });
  }
  return jobs.sort((a, b) => compareText(a.file, b.file));
}

function filterOf({ file, entry, params }: Job, key: "when" | "filter"): UserFilter {
  const label = `The \`${key}\` of ${file}`;
  const written = entry[key] ?? ".";
  const isPerNamespace = key === "filter" && entry.application_mode === "namespace";
  const program = isPerNamespace ? `[.namespaces[] | (${written}\n) | values]` : written;
  return { program, variables: params, label, locate: () => entry.locate(key) };
}

async function enabledJobs(jobs: readonly Job[], document: Json): Promise<Job[]> {
  const conditional = jobs.filter(({ entry }) => entry.when !== undefined);
  const conditions = conditional.map((job) => filterOf(job, "when"));
  const answers = (await runUserFilters(conditions, document)).map(valueOrThrow);
  for (const [index, answer] of answers.entries()) {
    if (typeof answer === "boolean") continue;
    const found = stringifyJson(answer).slice(0, 60);
    throw new SemgateError(`\`when\` must give true or false, not ${found}.`, {
      location: conditions[index]?.locate?.(),
    });
  }
  return jobs.filter((job) => answers[conditional.indexOf(job)] !== false);
}

function describeItem(item: Json, index: number): string {
  const names = isJsonObject(item) ? NAMING_KEYS.map((key) => getOwn(item, key)) : [item];
  const name = names.find((candidate) => typeof candidate === "string");
  return name === undefined ? `item ${index + 1}` : `\`${name}\``;
}

async function renderItem(
  target: Target,
  { file, entry, params }: Job,
  ctx: Json,
  origin: string,
): Promise<GeneratedFile> {
  let name = path.posix.basename(file).replace(/(\.j2)+$/, "");
  const variables = Object.entries({ ctx, params });
  if (entry.file_name !== undefined) {
    const source = { label: "file_name", text: entry.file_name };
    name = await target
      .render(source, variables, `the name of ${origin}`, entry.auto_escape)
      .catch((error: unknown) => {
        if (!(error instanceof SemgateError) || error.location?.file !== source.label) throw error;
        throw new SemgateError(error.message, { location: entry.locate("file_name"), help: error.help });
      });
  }
  const setFileName = new Callable("set_file_name", ({ positional }) => {
    name = asString(positional[0]);
    return "";
  });
  const template = new Dict(new Map([["set_file_name", setFileName]]));
  const content = await target.render(file, [...variables, ["template", template]], origin, entry.auto_escape);
  return { name, content, origin };
}

/** What each job's filter gives. */
async function contextsOf(target: Target, jobs: readonly Job[], document: Json): Promise<Map<Job, Json>> {
  const byNamespace = jobs.filter(({ entry }) => ["namespace", "registry"].includes(entry.application_mode));
  const run = async (some: readonly Job[], input: () => Json) => {
    const results =
      some.length > 0
        ? await runUserFilters(
            some.map((job) => filterOf(job, "filter")),
            input(),
          )
        : [];
    return some.map((job, index) => [job, valueOrThrow(results[index])] as const);
  };
  return new Map([
    ...(await run(
      jobs.filter((job) => !byNamespace.includes(job)),
      () => document,
    )),
    ...(await run(byNamespace, () => target.views.namespaces(byNamespace[0]?.entry.locate("application_mode")))),
  ]);
}

/** Renders every entry of the target's `templates` in memory. `params` override those of weaver.yaml. */
export async function renderFiles(
  target: Target,
  document: Json,
  params: JsonObject = {},
  remember = rememberNothing,
): Promise<GeneratedFile[]> {
  const jobs = await enabledJobs(await planJobs(target, params), document);
  const contexts = await contextsOf(target, jobs, document);
  const files: GeneratedFile[] = [];
  for (const job of jobs) {
    const context = contexts.get(job) ?? null;
    const isEach = job.entry.application_mode === "each" || job.entry.application_mode === "namespace";
    if (isEach && isJsonArray(context)) {
      for (const [position, item] of context.entries()) {
        const origin = `${job.file} for ${describeItem(item, position)}`;
        const inputs = [target.config.templates.indexOf(job.entry), origin, job.params, item];
        files.push(await remember(inputs, () => renderItem(target, job, item, origin)));
      }
    } else if (isEach || (context !== null && !(isJsonArray(context) && context.length === 0))) {
      files.push(await renderItem(target, job, context, job.file));
    }
  }
  return files;
}
