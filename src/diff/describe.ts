import { stringifyJson } from "../json/stringify.js";
import { isJsonObject, type Json } from "../json/value.js";
import type { Difference } from "./change.js";

const FIELD_NAMES: Readonly<Record<string, string>> = {
  deprecated: "deprecation note",
  reason: "reason for the deprecation",
  renamed_to: "successor",
  sampling_relevant: "sampling relevance",
};

export const fieldName = (field: string): string => FIELD_NAMES[field] ?? field.replaceAll("_", " ");

/** A value as a reader would write it. An enum's `"1"` keeps its quotes, so that it differs from `1`. */
export function valueText(value: Json | undefined, field?: string): string {
  return typeof value === "string" && field !== "value" && value !== "" ? value : stringifyJson(value);
}

export function kindName({ subject, refines }: Pick<Difference, "subject" | "refines">): string {
  return subject.kind.replaceAll("_", " ") + (refines === undefined ? "" : " refinement");
}

const quoted = (value: Json | undefined, field: string): string =>
  value === undefined ? "none" : `\`${valueText(value, field)}\``;

/** How a successor differs from what it replaces, beyond its name. */
export function successorDifferences({ before, after }: Difference): string[] {
  if (!isJsonObject(before) || !isJsonObject(after)) return [];
  return ["type", "value", "instrument", "unit", "kind"]
    .filter((field) => stringifyJson(before[field]) !== stringifyJson(after[field]))
    .map((field) => `${field} ${quoted(before[field], field)} becomes ${quoted(after[field], field)}`);
}

function happening(difference: Difference): string {
  const { action, field = "", before, after, renamed_to, note } = difference;
  switch (action) {
    case "added": {
      const level = difference.attribute !== undefined && isJsonObject(after) && after.requirement_level;
      return `added${level ? ` as ${quoted(level, "")}` : ""}${note === undefined ? "" : ", already deprecated"}`;
    }
    case "renamed":
      return [`renamed to \`${renamed_to}\``, ...successorDifferences(difference)].join("; ");
    case "restored":
      return "no longer deprecated";
    case "changed":
      return `${fieldName(field)} changed from ${quoted(before, field)} to ${quoted(after, field)}`;
    case "reworded":
      return `${fieldName(field)} ${before === undefined ? "added" : after === undefined ? "removed" : "changed"}`;
    default:
      return action;
  }
}

/** Such as "body field `order.id`", or "span `pay` of scope `shop`". */
function holderName([root, ...steps]: readonly string[]): string | undefined {
  if (root === "body") return steps.length > 0 ? `body field \`${steps.filter((_, at) => at % 2).join(".")}\`` : root;
  if (root === "resource") return steps.length > 0 ? `entity \`${steps[1]}\` of the resource` : "the resource";
  const signal = steps[2]?.replace(/ (.*)/, " `$1` of ") ?? "";
  return root && `${signal}scope \`${steps[0]}\``;
}

/** The enum member, the signal's attribute or the other part that a difference is about; empty when it is about the whole. */
export function partName({ attribute, member, within = [] }: Difference): string {
  const parts = [
    member !== undefined && `member \`${member}\``,
    attribute !== undefined && `attribute \`${attribute}\``,
    holderName(within),
  ];
  return parts.filter(Boolean).join(" of ");
}

/** What happened, for a list under its subject: "member `card` removed". */
export function phraseOf(difference: Difference): string {
  const part = partName(difference);
  return `${part}${part && (difference.field ? ": " : " ")}${happening(difference)}`;
}

export function messageOf(difference: Difference): string {
  const kind = kindName(difference).replace(/^./, (letter) => letter.toUpperCase());
  const separator = partName(difference) ? ", " : difference.field ? ": " : " ";
  return `${kind} \`${difference.subject.name}\`${separator}${phraseOf(difference)}.`;
}
