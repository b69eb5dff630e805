import { cacheKey, readCache, writeCache } from "../../files/cache.js";
import { houseEntry } from "../house/entries.js";
import { type Lowered, lower, Places } from "../lower/lower.js";
import { readPolicies } from "../lower/read-policies.js";
import type { RuleSet } from "../lower/read-rules.js";
import { stageEntries } from "../lower/stage-entries.js";
import type { Program } from "../program.js";
import type { Rule } from "../rego/ast.js";
import type { RegoFile } from "../rego/files.js";
import { compileError } from "./compile-error.js";
import type { CompilerOptions } from "./find-opa.js";

export type CompileOptions = CompilerOptions & {
  /** Record which lines are reached. */
  readonly coverage?: boolean;
  /** Leave loops over pairs as they are written. Only the time that a policy takes depends on it. */
  readonly unindexed?: boolean;
  /** Whether a file's `deny` rules count. Every file's do if not given. */
  readonly judgesWith?: (file: string) => boolean;
  /** Called once the compiler is at work in its own process, so that other work can go on beside it. */
  readonly onCompiling?: () => void;
};

type Compiled = { readonly wasm: Uint8Array; readonly map: Lowered["map"] };

const keyOf = ({ texts, entrypoints }: Lowered): string => cacheKey(...entrypoints, ...texts);

/** Compiles the rules that `entryRules` use, unless the cache has them. */
export async function compileRules(
  set: RuleSet,
  entryRules: readonly Rule[],
  places: Places,
  options: CompileOptions,
): Promise<Compiled> {
  const { coverage, unindexed, onCompiling } = options;
  const typed = lower(set, entryRules, places, { coverage, unindexed });
  const cached = readCache("policies", keyOf(typed));
  if (cached) return { wasm: cached, map: typed.map };
  const untyped = (): Lowered => lower(set, entryRules, places, { coverage, unindexed, untyped: true });
  const cachedUntyped = readCache("untyped-policies", keyOf(typed));
  if (cachedUntyped) return { wasm: cachedUntyped, map: untyped().map };

  const { runOpa } = await import("./run-opa.js");
  const first = await runOpa(typed, options, onCompiling);
  if ("wasm" in first) {
    writeCache("policies", keyOf(typed), first.wasm);
    return { wasm: first.wasm, map: typed.map };
  }
  const lenient = first.complaint.includes("rego_type_error") ? untyped() : undefined;
  const second = lenient && (await runOpa(lenient, options));
  if (!lenient || !second) throw compileError(first.complaint, typed);
  if ("complaint" in second) throw compileError(second.complaint, lenient);
  writeCache("untyped-policies", keyOf(typed), second.wasm);
  return { wasm: second.wasm, map: lenient.map };
}

/** The files' `deny` rules and house rules as one program. Undefined if they have none. */
export async function compilePolicies(
  files: readonly RegoFile[],
  options: CompileOptions,
): Promise<Program | undefined> {
  const set = readPolicies(files);
  const judges = ({ at }: Pick<Rule, "at">): boolean => options.judgesWith?.(at.file) ?? true;
  const places = new Places();
  const { entries, rules } = stageEntries(set.own.filter(judges), set.graph, set.pins, places.numberOf);
  const house = set.house.filter(judges).map((rule) => houseEntry(rule, set, places.numberOf));
  if (entries.length + house.length === 0) return undefined;
  const { wasm, map } = await compileRules(set, [...rules, ...house.flatMap((it) => it.rules)], places, options);
  const compiled = house.length > 0 ? house.map((it) => it.compiled) : undefined;
  return { label: "the custom policies", wasm, map: { ...map, entries, rules: compiled } };
}
