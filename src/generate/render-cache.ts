import path from "node:path";
import { cacheKey, readCache, sha256, writeCache } from "../files/cache.js";
import { stringifyJson } from "../json/stringify.js";
import type { Json } from "../json/value.js";
import type { Target } from "./target.js";

const KIND = "renders";

type Entry = {
  /** Each template that the results asked for, with its digest; empty for one that did not exist. */
  readonly templates: [name: string, digest: string][];
  readonly results: Record<string, Json>;
};

/** Gives what `render` would, which must depend on nothing but `inputs` and the target. */
export type Remember = <Result extends Json>(inputs: Json, render: () => Promise<Result>) => Promise<Result>;

export const rememberNothing: Remember = (_inputs, render) => render();

const spellNonFinite = (_key: string, value: unknown): unknown =>
  typeof value === "number" && !Number.isFinite(value) ? String(value) : value;

function digestOf(inputs: unknown): string {
  const text = stringifyJson(inputs);
  // JSON writes infinity and NaN as null, and a template tells them apart.
  return sha256(/[:,[]null/.test(text) ? text + JSON.stringify(inputs, spellNonFinite) : text);
}

function currentEntry(target: Target, key: string): Entry | undefined {
  const stored = readCache(KIND, key);
  const entry = stored && (JSON.parse(stored.toString()) as Entry);
  try {
    return entry?.templates.every(([name, digest]) => target.digestOf(name) === digest) ? entry : undefined;
  } catch {
    // Rendering says what is wrong with the template, if it still needs it.
    return undefined;
  }
}

/** Runs `work` with the results of the last run for the same `output`, since an edit changes few pages of many. */
export async function withRenderCache<Result>(
  target: Target,
  output: string,
  work: (remember: Remember) => Promise<Result>,
): Promise<Result> {
  const key = cacheKey(target.folder.path, digestOf(target.config), path.resolve(output));
  const earlier = currentEntry(target, key)?.results;
  const results: Record<string, Json> = {};
  let hasRendered = false;
  const outcome = await work(async <Value extends Json>(inputs: Json, render: () => Promise<Value>) => {
    const digest = digestOf(inputs);
    const known = (results[digest] ?? earlier?.[digest]) as Value | undefined;
    hasRendered ||= known === undefined;
    const { lookups } = target.views;
    const value = known ?? (await render());
    // What a template looked up for itself is not among the inputs.
    if (target.views.lookups === lookups) results[digest] = value;
    return value;
  });
  if (hasRendered) writeCache(KIND, key, JSON.stringify({ templates: target.digests, results } satisfies Entry));
  return outcome;
}
