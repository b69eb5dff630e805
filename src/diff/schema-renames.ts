// Which changes a schema file can carry, and in which of its sections.
import { isJsonObject, type Json, type JsonObject } from "../json/value.js";
import type { Change, Comparison, Difference } from "./change.js";
import { messageOf } from "./describe.js";

/** `on` is the one metric or event on which an attribute is renamed. */
export type Rename = { readonly kind: string; readonly from: string; readonly to: string; readonly on?: string };

const isSuccessorChange = ({ action, field }: Difference): boolean => action === "changed" && field === "renamed_to";

function successorOf(change: Difference): string | undefined {
  if (change.action === "renamed") return change.renamed_to;
  return isSuccessorChange(change) && typeof change.after === "string" ? change.after : undefined;
}

/** What the values are, which a rename leaves as it is. An enum counts as the type of its members. */
function meaningOf(summary: JsonObject): string {
  const [value] = Object.values(isJsonObject(summary.members) ? summary.members : {});
  const ofMembers = typeof value === "string" || typeof value === "boolean" ? typeof value : "int";
  return String([summary.type === "enum" ? ofMembers : summary.type, summary.unit, summary.instrument]);
}

function obstacleTo(change: Difference & Partial<Change>): string | undefined {
  const { subject, refines, attribute, member, within, before, after, rules = [] } = change;
  if (member !== undefined) return "it cannot change values";
  if (within !== undefined || refines !== undefined || !/^(attribute|metric|event)$/.test(subject.kind)) {
    return attribute === undefined
      ? "it renames only attributes, metrics and events"
      : "it can rename an attribute only everywhere, or on a whole metric or event";
  }
  const differs = isJsonObject(before) && isJsonObject(after) && meaningOf(before) !== meaningOf(after);
  if (differs || rules.includes("compatibility_rename_changes_meaning")) return "the values would need converting";
  if (isJsonObject(before) && String(before.type).startsWith("template[")) return "it renames whole keys, not prefixes";
  return undefined;
}

/** The renames of one release that can be written. Each other one goes to `notify`, with the reason. */
export function renamesIn(
  { changes, dependency_renames = [] }: Comparison,
  notify: (message: string) => void,
): Rename[] {
  const everywhere = new Map<string, string>();
  const all = [...changes, ...dependency_renames].toSorted((a, b) => Number(!!a.attribute) - Number(!!b.attribute));
  return all.flatMap((change): Rename[] => {
    const { subject, attribute, member } = change;
    const to = successorOf(change);
    if (to === undefined || (member === undefined && everywhere.get(attribute ?? "") === to)) return [];
    const obstacle = obstacleTo(change);
    if (obstacle) {
      notify(`Left out of the schema file, since ${obstacle}: ${messageOf(change)}`);
      return [];
    }
    if (isSuccessorChange(change))
      notify(`Earlier versions in the schema file keep the old successor: ${messageOf(change)}`);
    if (subject.kind === "attribute") everywhere.set(subject.name, to);
    return [{ kind: subject.kind, from: attribute ?? subject.name, to, on: attribute && subject.name }];
  });
}

/** A map is applied in one pass, so a name that was renamed twice goes straight to its last name. */
function renameMap(renames: readonly Rename[]): Record<string, string> | undefined {
  const next = new Map(renames.map(({ from, to }) => [from, to]));
  const entries = [...next].map(([old, first]) => {
    const seen = new Set([old]);
    let last = first;
    while (next.has(last) && !seen.has(last)) {
      seen.add(last);
      last = next.get(last) ?? last;
    }
    return [old, seen.has(last) ? first : last];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** One version's entry in the file. A signal's attributes are renamed first, while it still has its old name. */
export function transformations(renames: readonly Rename[]): Json {
  if (renames.length === 0) return null;
  const section = (kind: string, rename: (map: JsonObject) => JsonObject): Json | undefined => {
    const ofKind = renames.filter((each) => each.kind === kind);
    const signals = [...new Set(ofKind.flatMap(({ on }) => on ?? []))];
    const whole = renameMap(ofKind.filter(({ on }) => on === undefined));
    const changes = signals.map(
      (signal): JsonObject => ({
        rename_attributes: {
          attribute_map: renameMap(ofKind.filter(({ on }) => on === signal)),
          [`apply_to_${kind}s`]: [signal],
        },
      }),
    );
    if (whole) changes.push(rename(whole));
    return changes.length > 0 ? { changes } : undefined;
  };
  return {
    all: section("attribute", (attribute_map) => ({ rename_attributes: { attribute_map } })),
    span_events: section("event", (name_map) => ({ rename_events: { name_map } })),
    metrics: section("metric", (rename_metrics) => ({ rename_metrics })),
  };
}
