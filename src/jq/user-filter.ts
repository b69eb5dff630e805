import fs from "node:fs";
import { packageFile } from "../files/package-files.js";
import type { Location } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import { OutOfTime, withinSeconds } from "../findings/time-limit.js";
import { stringifyJson } from "../json/stringify.js";
import type { Json } from "../json/value.js";
import { placeIn } from "./place.js";
import { binding, causeIn, type JqOptions, parseOutputs } from "./run.js";
import { type JqOutcome, JqOutOfMemory, type JqRuntime, startJqRuntime } from "./runtime.js";
import { sortedJson } from "./sorted-json.js";

export type FilterLimits = { readonly seconds: number; readonly mebibytes: number };

export type UserFilter = JqOptions & {
  readonly program: string;
  /** Where the user wrote it. */
  readonly locate?: () => Location | undefined;
};

/** As in Weaver, a filter's only output stands alone, and any other number of outputs makes a list. */
export type FilterResult = Json | SemgateError;

const FILTER_LIMITS: FilterLimits = { seconds: 30, mebibytes: 1024 };
const MAX_PROGRAM_BYTES = 128 * 1024;
const FILTERS_PER_RUN = 100;

/** Each is compiled only for a filter that has its prefix. */
const CATALOG_HELPERS = [
  ["catalog_", "catalog.jq"],
  ["catalog_client", "catalog-client.jq"],
] as const;

const idleRuntimes = new Map<number, JqRuntime>();
let helpers: string | undefined;

function helperSource(): string {
  helpers ??= ["semconv-jaq.jq", "semconv.jq"]
    .map((name) => fs.readFileSync(packageFile("preprocessors", name)))
    .join("");
  return helpers;
}

function failure(
  { label = "The jq filter", locate }: UserFilter,
  problem: string,
  help?: string,
  cause?: unknown,
): SemgateError {
  return new SemgateError(`${label} ${problem}`, { location: locate?.(), help, cause });
}

function adviceOn(cause: string, { variables = {} }: UserFilter): string | undefined {
  const [, sigil, name] = /^(\$?)(\w+)(?:\/\d+)? is not defined/.exec(cause) ?? [];
  if (name === undefined) return undefined;
  if (sigil) return didYouMean(name, Object.keys(variables)) ?? `Give it under \`params\`, or with -D ${name}=value.`;
  return didYouMean(name, helperSource().match(/(?<=^def )[a-z]\w+/gm) ?? []);
}

function programFor(filters: readonly UserFilter[]): string {
  const parts = filters.map(({ program, variables = {} }, index) => {
    return `(${binding(`$__variables[${index}]`, variables)}[(\n${program}\n)])`;
  });
  // These come first, so that they call jq's own functions and not jaq's.
  const catalog = CATALOG_HELPERS.filter(([prefix]) => filters.some(({ program }) => program.includes(prefix)))
    .map(([, name]) => fs.readFileSync(packageFile("preprocessors", name), "utf8"))
    .join("");
  return `${catalog}${helperSource()}input as [$__variables, $ENV] | def env: $ENV; input | ${parts.join(", ")}`;
}

/** Runs jq under the limits. A runtime that was stopped is in an unknown state, so it is not used again. */
async function execute(filters: readonly UserFilter[], input: string, limits: FilterLimits): Promise<JqOutcome> {
  const runtime = idleRuntimes.get(limits.mebibytes) ?? (await startJqRuntime(limits.mebibytes * 1024 * 1024));
  idleRuntimes.delete(limits.mebibytes);
  const environment = filters.some(({ program }) => /\b(env|ENV)\b/.test(program)) ? { ...process.env } : {};
  const variables = sortedJson([filters.map((filter) => filter.variables ?? {}), environment]);
  const run = () => runtime.execute(programFor(filters), `${variables}\n${input}\n`, ["-cn", "--unbuffered"]);
  try {
    const outcome = withinSeconds(limits.seconds, run);
    idleRuntimes.set(limits.mebibytes, runtime);
    return outcome;
  } catch (error) {
    const culprit = filters[runtime.linesWritten()] ?? filters[0] ?? { program: "" };
    if (error instanceof JqOutOfMemory)
      throw failure(culprit, `needs more memory than the limit of ${limits.mebibytes} MiB.`);
    if (error instanceof OutOfTime) {
      throw failure(culprit, `ran longer than the limit of ${limits.seconds} s.`);
    }
    if (error instanceof RangeError || error instanceof WebAssembly.RuntimeError) {
      throw failure(culprit, "nests its values or its own text too deeply.");
    }
    throw error;
  }
}

async function runBatch(filters: readonly UserFilter[], input: string, limits: FilterLimits): Promise<FilterResult[]> {
  const [first, second] = filters;
  if (!first) return [];
  const size = filters.reduce((total, { program }) => total + Buffer.byteLength(program), 0);
  if (size <= MAX_PROGRAM_BYTES && filters.length <= FILTERS_PER_RUN) {
    const { stdout, stderr, exitCode } = await execute(filters, input, limits);
    const results = exitCode === 0 ? (parseOutputs(stdout.trimEnd()) as Json[][]) : [];
    if (results.length === filters.length && results.every(Array.isArray)) {
      return results.map((outputs) => (outputs.length === 1 ? (outputs[0] ?? null) : outputs));
    }
    const cause = causeIn(stderr) || "it halted, or its brackets do not match";
    if (!second)
      return [
        failure(first, `failed: ${cause}`, adviceOn(cause, first), placeIn(stderr, first.program, programFor(filters))),
      ];
  }
  if (!second) return [failure(first, `is longer than the limit of ${MAX_PROGRAM_BYTES / 1024} KiB.`)];
  const half = filters.length >> 1;
  return [
    ...(await runBatch(filters.slice(0, half), input, limits)),
    ...(await runBatch(filters.slice(half), input, limits)),
  ];
}

/** Whether the program holds only variables, literals and operators, and so never looks at its input. */
const ignoresInput = ({ program }: UserFilter): boolean =>
  /^[\s\d()=!<>]*$/.test(program.replace(/"[^"\\]*"|\$\w+(?:\.\w+)*|\b(?:and|or|true|false|null)\b|\|\s*not\b/g, ""));

/**
 * Runs users' filters over one input, with the `semconv_*` helpers. Reading the input costs more than most filters
 * do, so they share one pass, and equal filters run once. A filter that fails gives its error; passing a limit throws.
 */
export async function runUserFilters(
  filters: readonly UserFilter[],
  input: Json,
  limits = FILTER_LIMITS,
): Promise<FilterResult[]> {
  const keyOf = ({ program, variables }: UserFilter) =>
    program.includes("$") ? stringifyJson([program, variables]) : program.trim();
  const distinct = new Map(filters.map((filter) => [keyOf(filter), filter] as const).reverse());
  distinct.delete(".");
  const pending = [...distinct.values()].reverse();
  const outputs = await runBatch(pending, pending.every(ignoresInput) ? "null" : sortedJson(input), limits);
  const results = new Map(pending.map((filter, index) => [keyOf(filter), outputs[index] ?? null])).set(".", input);
  return filters.map((filter) => results.get(keyOf(filter)) ?? null);
}

export function valueOrThrow(result: FilterResult | undefined): Json {
  if (result instanceof SemgateError) throw result;
  return result ?? null;
}

export async function runUserFilter(program: string, input: Json, options: JqOptions = {}): Promise<Json> {
  return valueOrThrow((await runUserFilters([{ program, ...options }], input))[0]);
}
