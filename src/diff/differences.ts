// The gate's changes in the terms of the diff's report: renames and deprecations by name, and a summary of what came or went.
import { type NormalizedDocument, PROSE } from "../document/normalized-types.js";
import { carried } from "../gate/changes.js";
import type { ClassedChange, ClassedChanges } from "../gate/classed-changes.js";
import { getOwn, isJsonObject, type Json, type JsonObject, valueAtPath } from "../json/value.js";
import type { Difference } from "./change.js";
import { deprecationOf } from "./deprecation.js";

const reportName = (field: string): string => (field === "span_kind" ? "kind" : field);
const UNSUMMARIZED = new Set(["kind", "name", "deprecated", "annotations", "span_name", "refines", "namespace"]);

/** A definition or a part, with the attribute's own fields where a signal carries one. */
function partAt(document: NormalizedDocument, path: readonly string[]): JsonObject | undefined {
  const at = path.findIndex((key, index) => index > 1 && key === "attributes" && (path.length - index) % 2 === 0);
  const holder = valueAtPath(document.definitions, at < 0 ? path : path.slice(0, at + 2));
  if (!isJsonObject(holder)) return undefined;
  const part = at < 0 ? holder : valueAtPath(carried(document, path[at + 1] ?? "", holder), path.slice(at + 2));
  return isJsonObject(part) ? part : undefined;
}

/** What it says, short of its long texts: with each member's value and each attribute's role or level. */
export function summaryOf(part: JsonObject | undefined): JsonObject | undefined {
  if (!part) return undefined;
  const entries = Object.entries(part).flatMap(([field, value]): [string, Json | undefined][] => {
    if (value === undefined || UNSUMMARIZED.has(field) || (PROSE.has(field) && field !== "brief")) return [];
    if (!isJsonObject(value)) return [[reportName(field), value]];
    const parts =
      field === "members" || field === "attributes" ? (Object.entries(value) as [string, JsonObject][]) : [];
    const gists = parts.map(([name, inner]) => [name, inner.value ?? inner.role ?? inner.requirement_level]);
    return gists.length > 0 ? [[field, Object.fromEntries(gists)]] : [];
  });
  return Object.fromEntries(entries);
}

type Happening = Omit<Difference, "subject">;

function deprecationChange(change: ClassedChange, { baseline, registry }: ClassedChanges): Happening {
  const [was, is] = [change.before, change.after].map((deprecated) => deprecationOf({ deprecated }));
  if (!is) return { action: "restored", note: was?.note };
  const { renamed_to, note } = is;
  if (was && was.renamed_to === renamed_to) {
    return was.reason === is.reason
      ? { action: "reworded", field: "deprecated", before: was.note.trim(), after: note.trim() }
      : { action: "changed", field: "reason", before: was.reason, after: is.reason };
  }
  const before = summaryOf(partAt(baseline, change.path));
  if (renamed_to === undefined) return { action: "deprecated", before, note };
  if (was?.renamed_to !== undefined)
    return { action: "changed", field: "renamed_to", before: was.renamed_to, after: renamed_to };
  const isOnUse = change.attribute !== undefined && change.member === undefined;
  const successor = partAt(registry, [...(isOnUse ? ["attribute"] : change.path.slice(0, -1)), renamed_to]);
  return { action: "renamed", renamed_to, before, after: summaryOf(successor), note };
}

function happening(change: ClassedChange, compared: ClassedChanges): Happening {
  const { action, path, field = "", before, after } = change;
  if (action === "removed") return { action, before: summaryOf(partAt(compared.baseline, path)) };
  if (action === "added") {
    const part = partAt(compared.registry, path);
    return { action, after: summaryOf(part), note: part && deprecationOf(part)?.note };
  }
  if (field === "deprecated") return deprecationChange(change, compared);
  const isReworded = change.class === "editorial" || (field === "annotations" && change.class !== "breaking");
  const shown = (value: Json | undefined): Json | undefined => {
    if (field !== "span_name" || !isJsonObject(value)) return value;
    return isReworded
      ? value.note
      : (value.templates as JsonObject[] | undefined)?.map(({ pattern }) => pattern ?? null);
  };
  return {
    action: isReworded ? "reworded" : "changed",
    field: reportName(field),
    before: shown(before),
    after: shown(after),
  };
}

export function differenceOf(change: ClassedChange, compared: ClassedChanges): Difference {
  const { subject, attribute, member, path } = change;
  const [kind, key, ...part] = path;
  const side = change.action === "removed" && part.length === 0 ? compared.baseline : compared.registry;
  const refines =
    kind === "span" ? getOwn(side.provenance.span, key)?.extends : getOwn(side.definitions[kind], key)?.refines;
  const holder = part.slice(0, part.length - 2 * [attribute, member].filter((name) => name !== undefined).length);
  return {
    subject,
    refines,
    within: holder.length > 0 ? holder : undefined,
    attribute,
    member,
    ...happening(change, compared),
  };
}
