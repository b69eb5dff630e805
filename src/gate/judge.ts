// Runs the gate's bundle. policies/gate/main.rego describes its input and its findings.
import fs from "node:fs";
import type { Spot } from "../document/definitions.js";
import { cacheKey, readCache, writeCache } from "../files/cache.js";
import { packageFile } from "../files/package-files.js";
import type { Finding, Subject } from "../findings/finding.js";
import { loadJq } from "../jq/run.js";
import { parseJson } from "../json/parse.js";
import { stringifyJson } from "../json/stringify.js";
import type { JsonObject } from "../json/value.js";
import { loadBuiltIn } from "../policy/built-in.js";
import type { Policy } from "../policy/wasm/policy.js";
import type { Bump } from "../verdict/report.js";
import type { RuleSet } from "../verdict/rules.js";
import { eachList, namedTargets, type Outline } from "./outline.js";

export type RulePlace = {
  readonly field?: string;
  readonly member?: string;
  readonly attribute?: string;
  /** The definition that holds the line, when that is not the subject. */
  readonly within?: Subject;
  readonly baseline?: true;
  /** A spot in the definitions as they are written. */
  readonly spot?: Spot;
  /** The version in the manifest. */
  readonly version?: true;
};

export type RuleFinding = Omit<Finding, "level" | "location"> & { readonly place?: RulePlace };

export type Judgement = {
  readonly findings: readonly RuleFinding[];
  readonly needed_bump: Bump;
  readonly name_pattern_is_valid: boolean;
};

export type Case = {
  readonly sets: readonly RuleSet[];
  readonly registry?: Outline;
  /** The definitions that the dependencies offer. */
  readonly offered?: Outline;
  readonly before?: Outline;
  readonly after?: Outline;
  /** The rest of Rego's input, which needs no index. */
  readonly facts?: JsonObject;
};

const CACHE_KIND = "judgements";
const NOTHING = eachList(() => []);

let shipped: { program: string; digest: string } | undefined;
let policy: Promise<Policy> | undefined;

function shippedRules(): { program: string; digest: string } {
  if (shipped) return shipped;
  const program = fs.readFileSync(packageFile("preprocessors/gate.jq"), "utf8");
  shipped = { program, digest: cacheKey(program, fs.readFileSync(packageFile("bundles/gate.wasm"))) };
  return shipped;
}

function namesIn(outline: Outline): JsonObject {
  return Object.fromEntries(Object.entries(outline).map(([list, members]) => [list, members.map(({ name }) => name)]));
}

/** An edit that leaves the outlines alone, as most edits of prose do, is answered from the cache. */
export async function judge(given: Case): Promise<Judgement> {
  const { sets, registry = NOTHING, offered = NOTHING, before = NOTHING, after = NOTHING, facts } = given;
  const { program, digest } = shippedRules();
  const names = { names: namesIn(registry), offered: namesIn(offered), wanted: [...namedTargets(registry)] };
  const forJq = stringifyJson({ ...names, before, after });
  const forRego = stringifyJson({ ...facts, sets, registry, offered });
  const key = cacheKey(digest, forJq, forRego);
  const cached = readCache(CACHE_KIND, key);
  if (cached) return parseJson(cached.toString()) as Judgement;

  const index = (await loadJq()).runText(program, forJq, { label: "preprocessors/gate.jq" });
  // The index goes from one engine to the other as text.
  policy ??= loadBuiltIn("gate");
  const verdict = (await policy).evaluateText("semgate/main/verdict", `{"index":${index},${forRego.slice(1)}`);
  if (verdict === "null") throw new Error("The gate's rules gave no verdict.");
  writeCache(CACHE_KIND, key, verdict);
  return parseJson(verdict) as Judgement;
}
