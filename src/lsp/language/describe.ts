// A definition in Markdown, for a hover and beside a completion.
import { stringifyJson } from "../../json/stringify.js";
import { isJsonArray } from "../../json/value.js";
import { code, prose } from "../../report/markdown-text.js";
import type { Named } from "./catalogue.js";

const MAX_LISTED = 12;

function listOf(label: string, items: readonly string[] = []): string | undefined {
  if (items.length === 0) return undefined;
  const more = items.length > MAX_LISTED ? ` and ${items.length - MAX_LISTED} more` : "";
  return `${label}: ${items.slice(0, MAX_LISTED).map(code).join(", ")}${more}`;
}

/** Such as "histogram, s, stable, from otel". */
export function summaryOf({ attribute, member, group, fields, prefix }: Named): string {
  const type = member ? stringifyJson(member.value) : typeof attribute?.type === "object" ? "enum" : attribute?.type;
  const facts = [type, group?.instrument, group?.unit, group?.span_kind, fields.stability, prefix && `from ${prefix}`];
  return facts.filter(Boolean).join(", ");
}

function deprecationOf({ fields: { deprecated } }: Named): string | undefined {
  if (!deprecated) return undefined;
  const { renamed_to: successor, note = "" } = deprecated;
  return `**Deprecated.** ${successor ? `It is renamed to ${code(successor)}.` : withoutMarkup(note)}`;
}

/** Briefs and notes are Markdown. HTML and images, which would make the editor fetch something, stay text. */
const withoutMarkup = (text = ""): string =>
  text.trim().replace(/(`+)[^`].*?\1|<(?=[a-z/!])|!(?=\[)/gis, (found) => (found.length === 1 ? `\\${found}` : found));

export function describe(named: Named): string {
  const { kind, name, fields, group, member } = named;
  const attribute = member ? undefined : named.attribute;
  const [examples, summary] = [attribute?.fields.examples, summaryOf(named)];
  const paragraphs = [
    `${kind.replace("_", " ")} ${code(name)}${summary && ` (${prose(summary)})`}`,
    deprecationOf(named),
    withoutMarkup(fields.brief),
    withoutMarkup(fields.note),
    listOf("Members", typeof attribute?.type === "object" ? attribute.type.members.map(({ id }) => id) : []),
    listOf(
      "Examples",
      examples === undefined ? [] : (isJsonArray(examples) ? examples : [examples]).map((it) => stringifyJson(it)),
    ),
    listOf(
      "Attributes",
      group?.attributes.map((it) => it.name),
    ),
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}
