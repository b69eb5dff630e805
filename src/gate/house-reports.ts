import { stringifyJson } from "../json/stringify.js";
import type { JsonObject } from "../json/value.js";
import { CONTRACT_VERSION, type CompiledRule } from "../policy/house/house-rule.js";
import { malformed, type Reported } from "../policy/house/rule-runner.js";
import type { Registry } from "../resolve/model.js";
import { type HouseRules, readsKey } from "../verdict/house-rules.js";
import type { StructuralChange } from "./changes.js";
import type { RuleFinding } from "./judge.js";
import { offeredTo } from "./rule-input.js";

export type Given = Partial<RuleFinding> &
  Pick<RuleFinding, "message"> &
  Pick<NonNullable<RuleFinding["place"]>, "at" | "path">;

export function reportsOn(house: HouseRules, rules: readonly CompiledRule[], input: JsonObject): Reported[] {
  const read = Object.entries(input).filter(([key]) => readsKey(rules, key));
  const text = stringifyJson({ format_version: CONTRACT_VERSION, ...Object.fromEntries(read) });
  return house.judge(rules)([text]).flat();
}

export function ruleFinding(reported: Reported, changes: readonly StructuralChange[] = []): RuleFinding {
  const { at: _at, path: _path, formerly: _formerly, ...given } = reported.finding as unknown as Given;
  const { id, level } = reported.rule;
  const change = changes[given.change ?? -1];
  if (given.change !== undefined && !change) {
    throw malformed(reported, `No change has the id ${given.change}.`, "Pass the `id` of one of `input.changes`.");
  }
  if (given.class && !change)
    throw malformed(reported, "It has a `class`, but no `change`.", 'Add `"change": change.id`.');
  const subject = given.subject ?? change?.subject;
  if (!subject)
    throw malformed(reported, "It has no `subject`.", "Add one, with the `kind` and `name` of a definition.");
  return {
    ...given,
    id,
    level,
    context: given.context ?? {},
    subject: { kind: subject.kind, name: subject.name },
    class: change && (given.class ?? "breaking"),
  };
}

export const ofRegistry = (registry: Registry): JsonObject => ({
  offered: offeredTo(registry),
  manifest: registry.manifest?.file.source.label,
});
