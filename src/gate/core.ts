import fs from "node:fs";
import { locateWritten } from "../document/locate.js";
import { namesOf } from "../document/normalized-names.js";
import { subjectOf } from "../document/signal-names.js";
import { findGroup } from "../document/subject-index.js";
import { type Anchor, WrittenDocument } from "../document/written-document.js";
import { cacheKey, readCache, writeCache } from "../files/cache.js";
import type { Memory } from "../files/memory.js";
import { packageFile } from "../files/package-files.js";
import type { Finding, Subject } from "../findings/finding.js";
import { compareText, type JsonObject, type JsonPath } from "../json/value.js";
import { builtInRules, loadBuiltIn } from "../policy/built-in.js";
import type { Policy } from "../policy/wasm/policy.js";
import type { Registry } from "../resolve/model.js";

type RuleFinding = Omit<Finding, "id" | "level" | "subject" | "location"> & { at: number; path: JsonPath };

const CACHE = "core";

let policy: Promise<Policy> | undefined;

async function evaluator(): Promise<(input: string) => string> {
  policy ??= loadBuiltIn("core");
  const loaded = await policy;
  return (input) => loaded.evaluateText("semgate/core_main/findings", input);
}

async function evaluateAgain(input: JsonObject, anchors: readonly Anchor[], memory: Memory) {
  const [{ CoreAgain }, run] = await Promise.all([import("./incremental/core-again.js"), evaluator()]);
  return memory.helper(CoreAgain).judge<RuleFinding>(input, anchors, (text) => JSON.parse(run(text)));
}

/** The rules' findings by id. An edit to prose leaves their input as it was, and then Rego does not start. */
async function evaluate(input: string): Promise<Record<string, RuleFinding[]>> {
  const key = cacheKey(fs.readFileSync(packageFile("bundles", "core.json")), input);
  let found = readCache(CACHE, key)?.toString();
  if (found === undefined) {
    found = (await evaluator())(input);
    writeCache(CACHE, key, found);
  }
  return JSON.parse(found);
}

/** Waivers and reports know a group by the name of its signal. */
export function publicSubject(registry: Registry, subject: Subject): Pick<Finding, "subject" | "formerly"> {
  const group = subject.kind === "group" ? findGroup(registry, subject) : undefined;
  if (!group) return { subject };
  const former = subjectOf(group);
  const name = namesOf(registry).nameOf.get(group) ?? former.name;
  return name === former.name ? { subject: former } : { subject: { ...former, name }, formerly: [{ subject: former }] };
}

/** What the core rules find in the registry's own files, by file and line. */
export async function coreFindings(
  registry: Registry,
  { asWeaver = false, memory }: { readonly asWeaver?: boolean; readonly memory?: Memory } = {},
): Promise<Finding[]> {
  if (registry.files.length === 0) return [];
  const written = new WrittenDocument(registry);
  const input = { ...written.definitions(), as_weaver: asWeaver };
  const found = await (memory ? evaluateAgain(input, written.anchors, memory) : evaluate(JSON.stringify(input)));
  const findings = builtInRules("core").flatMap(({ id, custom: { level } }) =>
    (found[id] ?? []).map(({ at, path, message, help, context, ...passed }): Finding => {
      const anchor = written.anchors[at];
      if (!anchor) throw new Error(`The rule ${id} points at no definition.`);
      const location = locateWritten(anchor.origin, path);
      return { id, level, message, help, context, ...publicSubject(registry, anchor.subject), location, ...passed };
    }),
  );
  return findings.sort(
    (a, b) =>
      compareText(a.location?.file ?? "", b.location?.file ?? "") ||
      (a.location?.line ?? 0) - (b.location?.line ?? 0) ||
      compareText(a.id + a.message, b.id + b.message),
  );
}
