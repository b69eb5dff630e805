import { type Detail, locate } from "../document/locate.js";
import { subjectOf } from "../document/signal-names.js";
import { findAttribute, findGroup } from "../document/subject-index.js";
import type { Finding, Location, Subject, SubjectKind } from "../findings/finding.js";
import { getOwn, isJsonObject, type JsonObject } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import type { Denial } from "./deny-rules.js";
import type { PolicyFinding } from "./policy-finding.js";

/** The keys of `context` that name something, and what they name. */
const GROUP_KEYS: Readonly<Record<string, SubjectKind>> = {
  metric_name: "metric",
  metric: "metric",
  event_name: "event",
  event: "event",
  span_type: "span",
  span: "span",
  entity_type: "entity",
  attribute_group_id: "attribute_group",
  group_id: "group",
  group: "group",
};
const ATTRIBUTE_KEYS = ["attribute_key", "attribute_name", "attribute_id", "attribute", "attr"];
const MEMBER_KEYS = ["member_id", "enum_member_id", "member"];
const SIGNAL_KINDS: readonly SubjectKind[] = ["metric", "event", "span", "entity", "attribute_group"];

/** A name between quotes, or a bare one with a dot in it. */
const NAME_IN_TEXT = /(?<=['"`])[\w.:-]+(?=['"`])|\w[\w-]*(?:\.[\w-]+)+/g;

type Named = { readonly group?: Subject; readonly attribute?: string; readonly detail?: Detail };
type Placed = { readonly subject: Subject; readonly location?: Location };

function textAt(context: JsonObject, keys: readonly string[]): string | undefined {
  return keys
    .map((key) => getOwn(context, key))
    .find((value): value is string => typeof value === "string" && value !== "");
}

function namedOutright({ signal_type: type, signal_name: name }: PolicyFinding, context: JsonObject): Named {
  const kind = SIGNAL_KINDS.find((known) => known === (type === "resource" ? "entity" : type)) ?? "group";
  const [fromContext] = Object.entries(GROUP_KEYS).flatMap(([key, keyKind]) => {
    const value = textAt(context, [key]);
    return value === undefined ? [] : [{ kind: keyKind, name: value }];
  });
  return {
    group: name && type !== "attribute" ? { kind, name } : fromContext,
    attribute: (type === "attribute" && name) || textAt(context, ATTRIBUTE_KEYS),
    detail: { member: textAt(context, MEMBER_KEYS), field: textAt(context, ["field"]) },
  };
}

/** Any other string of the context, and any name in the message, may be an attribute's or a group's. */
function mentioned({ message, context }: PolicyFinding): Named[] {
  const values = (isJsonObject(context) ? Object.values(context) : [context]).filter(
    (value) => typeof value === "string",
  );
  const names = [...values.filter((value) => value.includes(".")), ...(message.match(NAME_IN_TEXT) ?? []), ...values];
  return [...new Set(names)].flatMap((name) => [{ attribute: name }, { group: { kind: "group", name } }]);
}

function place(registry: Registry, { group: named, attribute, detail }: Named): Placed | undefined {
  const ofAttribute: Subject | undefined = attribute === undefined ? undefined : { kind: "attribute", name: attribute };
  if (!named) {
    const isKnown = ofAttribute && findAttribute(registry, ofAttribute.name);
    return isKnown && { subject: ofAttribute, location: locate(registry, ofAttribute, detail) };
  }
  const group = findGroup(registry, named);
  const location = locate(registry, named, { ...detail, attribute });
  if (!group && !location) return undefined;
  if (group?.type !== "attribute_group" || !ofAttribute) return { subject: group ? subjectOf(group) : named, location };
  // A group of attributes only holds them: the finding is about the attribute, wherever that is now.
  return group.attributes.some(({ name }) => name === attribute) ? { subject: ofAttribute, location } : undefined;
}

function firstPlaced(candidates: readonly Named[], registry: Registry, baseline?: Registry): Placed | undefined {
  for (const named of candidates) {
    const current = place(registry, named);
    const removed = current ? undefined : baseline && place(baseline, named);
    if (current) return current;
    if (removed) return { ...removed, location: removed.location && { ...removed.location, baseline: true } };
  }
  return undefined;
}

/**
 * Gives a custom finding a subject and a line: of what it names, in the registry or else the baseline; failing that,
 * of the definition `file` that was being judged, or of the rule itself.
 */
export function locatedFinding(
  { finding, help, fix, rule }: Denial,
  { registry, baseline }: { readonly registry: Registry; readonly baseline?: Registry },
  file?: string,
): Finding {
  const { id, level, message, context: given } = finding;
  const context = isJsonObject(given) ? given : given === null ? {} : { value: given };
  const named = namedOutright(finding, context);
  const candidates = [named, { ...named, group: undefined }, { group: named.group }, ...mentioned(finding)];
  const inFile = file === undefined ? undefined : locate(registry, { kind: "file", name: file });
  const location = inFile ?? rule;
  const fallback: Placed = { subject: { kind: "file", name: location?.file ?? "" }, location };
  return { id, level, message, help, fix, context, ...(firstPlaced(candidates, registry, baseline) ?? fallback) };
}
