// Applies the fixes of one judgement together, and leaves out those that would do harm.
import type { Finding } from "../../findings/finding.js";
import { stringifyJson } from "../../json/stringify.js";
import { isJsonObject, valueAtPath } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import { admit, type Fault, PATIENCE } from "../admit.js";
import { changesOf } from "../comparison.js";
import { Drafts, textsOf, withEdits } from "../drafts.js";
import type { FileEdit } from "../file-edit.js";
import { firstError, type Loading, loadEdited } from "../open-registry.js";
import { attempt, Refusal } from "../refusal.js";
import { valueAt } from "../site.js";
import { applyRemedy } from "./apply-remedy.js";
import { type Fix, fixOf } from "./fix-data.js";

export type Round = {
  readonly edits: readonly FileEdit[];
  readonly fixed: readonly { readonly finding: Finding; readonly title: string }[];
  readonly refused: ReadonlyMap<Finding, string>;
};

type Task = { readonly finding: Finding; readonly fix: Fix };
type Setting = { readonly registry: Registry; readonly baseline?: Registry; readonly loading: Loading };

/**
 * Respellings go first, on their own, so that the gate can show that they changed no meaning. The version goes
 * last, since it depends on what the other fixes undo.
 */
export const STAGES = ["respelling", "meaning", "version"] as const;

export function stageOf(finding: Finding): (typeof STAGES)[number] {
  const fix = attempt(() => fixOf(finding));
  if (fix instanceof Refusal || fix.keeps_meaning) return "respelling";
  return fix.edits?.some(({ op }) => op === "version") ? "version" : "meaning";
}

/** Several findings may ask for the same edits, such as two rules that both miss one definition. */
function editsOf(tasks: readonly Task[], start: Drafts, setting: Setting, refused: Map<Finding, string>): FileEdit[] {
  const done = new Set<string>();
  let drafts = start;
  for (const { finding, fix } of tasks) {
    const keyed = (fix.edits ?? []).map((edit) => ({
      edit,
      key: stringifyJson([edit, "at" in edit || finding.location]),
    }));
    const edits = keyed.filter(({ key }) => !done.has(key)).map(({ edit }) => edit);
    const result = attempt(() => applyRemedy(drafts, { edits }, finding, setting));
    if (result instanceof Refusal) refused.set(finding, result.message);
    else {
      drafts = result;
      refused.delete(finding);
      for (const { key } of keyed) done.add(key);
    }
  }
  return drafts.edits();
}

/** The texts of the entries that hold the errors, among which are the names of their definitions. */
function textsAround(errors: readonly Finding[], edits: readonly FileEdit[]): Set<unknown> {
  const drafts = Drafts.of(withEdits(new Map(), edits));
  const texts = errors.flatMap(({ level, location }) => {
    const site = level === "violation" ? attempt(() => valueAt(drafts, location)) : undefined;
    if (!site || site instanceof Refusal) return [];
    const around = site.path.map((_, depth) => valueAtPath(drafts.get(site.file).value, site.path.slice(0, depth)));
    return around.filter(isJsonObject).flatMap((entry) => (entry.ref && !entry.id ? [] : Object.values(entry)));
  });
  return new Set(texts);
}

async function faultOf(
  tasks: readonly Task[],
  edits: readonly FileEdit[],
  setting: Setting,
): Promise<Fault<Task> | undefined> {
  const { registry, findings } = await loadEdited(setting.registry, edits, setting.loading);
  if (!registry) {
    const texts = textsAround(findings, edits);
    const message = `The registry would not load: ${firstError(findings)?.message}`;
    const against = ({ finding: { subject } }: Task): string | undefined =>
      texts.has(subject.name) || texts.has(`${subject.kind}.${subject.name}`)
        ? `The registry would not load, with an error in \`${subject.name}\`.`
        : undefined;
    return { message, against };
  }
  const changes = tasks.some(({ fix }) => fix.keeps_meaning)
    ? await changesOf(setting.registry, registry, "compatible")
    : [];
  const messages = new Map(changes.toReversed().map((it) => [it.name, `It would change the meaning: ${it.message}`]));
  const message = changes[0] && messages.get(changes[0].name);
  return message ? { message, against: ({ finding }) => messages.get(finding.subject.name) } : undefined;
}

export async function fixRound(findings: readonly Finding[], setting: Setting): Promise<Round> {
  const refused = new Map<Finding, string>();
  const tasks = findings.flatMap((finding) => {
    const fix = attempt(() => fixOf(finding));
    if (fix instanceof Refusal) refused.set(finding, [fix.message, fix.help ?? []].flat().join(" "));
    return fix instanceof Refusal ? [] : [{ finding, fix }];
  });
  // Signals refer to attributes, so any leading part of this order has what it needs.
  tasks.sort((a, b) => Number(b.finding.subject.kind === "attribute") - Number(a.finding.subject.kind === "attribute"));
  const start = Drafts.of(textsOf(setting.registry));
  let passed = { edits: [] as FileEdit[], skipped: new Map<Finding, string>() };
  const trial = async (tried: readonly Task[]): Promise<Fault<Task> | undefined> => {
    const skipped = new Map<Finding, string>();
    const edits = attempt(() => editsOf(tried, start, setting, skipped));
    if (edits instanceof Refusal) return { message: edits.message };
    const fault = await faultOf(tried, edits, setting);
    if (!fault) passed = { edits, skipped };
    return fault;
  };
  const { admitted, rejected } = await admit(tasks, trial, PATIENCE);
  for (const [{ finding }, reason] of rejected) refused.set(finding, reason);
  const fixed = admitted.filter(({ finding }) => !passed.skipped.has(finding));
  return {
    edits: passed.edits,
    fixed: fixed.map(({ finding, fix }) => ({ finding, title: fix.title ?? "" })),
    refused: new Map([...refused, ...passed.skipped]),
  };
}
