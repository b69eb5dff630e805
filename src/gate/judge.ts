// Runs the gate's bundle. docs/gate-rules.md describes its input and its findings.
import fs from "node:fs";
import { cacheKey, readCache, writeCache } from "../files/cache.js";
import { packageFile } from "../files/package-files.js";
import type { Finding, Level, Subject } from "../findings/finding.js";
import { loadJq } from "../jq/run.js";
import { parseJson } from "../json/parse.js";
import { stringifyJson } from "../json/stringify.js";
import type { Json, JsonObject, JsonPath } from "../json/value.js";
import { loadBuiltIn } from "../policy/built-in.js";
import type { Policy } from "../policy/wasm/policy.js";

export type ChangeClass = "breaking" | "compatible" | "editorial";

export type RulePlace = {
  readonly field?: string;
  readonly member?: string;
  readonly attribute?: string;
  /** The keys that lead from the subject to a field of its body. */
  readonly part?: readonly string[];
  /** The definition that holds the line, when that is not the subject. */
  readonly within?: Subject;
  /** An item of the written document, and the keys that lead from it to the value. */
  readonly at?: number;
  readonly path?: JsonPath;
  /** The version in the manifest. */
  readonly version?: true;
};

/** What a rule reports. One about a change needs no `place`: it points at the change. */
export type RuleFinding = Omit<Finding, "level" | "location" | "change"> & {
  /** Only for a house rule, which is not in the catalogue. */
  readonly level?: Level;
  readonly place?: RulePlace;
  /** The id of a change, which is thereby breaking, unless `class` says otherwise. */
  readonly change?: number;
  readonly class?: ChangeClass;
  /** Its subject has a `policy_exceptions` entry for the rule. */
  readonly excepted?: boolean;
};

export type JudgeOptions = {
  readonly names?: Json;
  /** The input stands between two edits, and is not worth a place in the cache. */
  readonly isPassing?: boolean;
};

const CACHE_KIND = "judgements";

let shipped: { program: string; digest: string } | undefined;
let policy: Promise<Policy> | undefined;

function shippedRules(): { program: string; digest: string } {
  if (shipped) return shipped;
  const program = fs.readFileSync(packageFile("preprocessors/gate.jq"), "utf8");
  shipped = { program, digest: cacheKey(program, fs.readFileSync(packageFile("bundles/gate.json"))) };
  return shipped;
}

/** `input.index`, as JSON text. */
export async function nameIndex(names: Json): Promise<string> {
  return (await loadJq()).runText(shippedRules().program, stringifyJson(names), { label: "preprocessors/gate.jq" });
}

/**
 * Evaluates an entrypoint, with what jq makes of `names` as `input.index`. The two entrypoints are cached apart, so an
 * edit of prose does not judge the whole registry again.
 */
export async function judge(
  entry: "on_definitions" | "on_changes",
  input: JsonObject,
  { names, isPassing }: JudgeOptions = {},
): Promise<Json> {
  const { digest } = shippedRules();
  const forRego = stringifyJson({ format_version: 1, ...input });
  const key = cacheKey(digest, entry, forRego);
  const cached = readCache(CACHE_KIND, key);
  if (cached) return parseJson(cached.toString());

  const index = names && (await nameIndex(names));
  policy ??= loadBuiltIn("gate");
  // The index goes from one engine to the other as text.
  const text = index ? `{"index":${index},${forRego.slice(1)}` : forRego;
  const verdict = (await policy).evaluateText(`semgate/main/${entry}`, text);
  if (verdict === "null") throw new Error("The gate's rules gave no verdict.");
  if (!isPassing) writeCache(CACHE_KIND, key, verdict);
  return parseJson(verdict);
}
