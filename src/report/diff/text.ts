import type { Change, Comparison } from "../../diff/change.js";
import { fieldName, kindName, phraseOf } from "../../diff/describe.js";
import { describeLocation } from "../../findings/finding.js";
import { printable } from "../../findings/printable.js";
import { oneLine, shortened } from "../../findings/wording.js";
import { type Paint, painter, type Style } from "../color.js";
import type { TextOptions } from "../text.js";
import {
  byCategory,
  bySubject,
  CATEGORY_TITLES,
  type Category,
  type Group,
  headline,
  isWhole,
  releaseNames,
  usefulNote,
} from "./groups.js";

const MAX_NOTE = 200;

const STYLES: Readonly<Record<Category, Style>> = {
  breaking: "red",
  removed: "red",
  renamed: "yellow",
  deprecated: "yellow",
  changed: "cyan",
  restored: "green",
  added: "green",
  reworded: "dim",
};

const line = (text: string): string => printable(oneLine(text));

function detail(change: Change, category: Category, paint: Paint): string[] {
  const { action, renamed_to, rules, location } = change;
  const note = usefulNote(change);
  const saysMore = category !== action || renamed_to !== undefined || change.field !== undefined;
  const evidence = [location && describeLocation(location), ...rules].filter(Boolean).join("  ");
  return [
    ...(saysMore ? [line(phraseOf(change))] : []),
    ...(note ? [paint(line(shortened(note, MAX_NOTE)), "dim")] : []),
    ...(change.breaking ? [paint(line(evidence), "dim")] : []),
  ];
}

/** The fields of the subject, then the parts of it, whose text changed. */
function rewordings(changes: Group): string {
  const names = changes.map((change) =>
    isWhole(change)
      ? fieldName(change.field ?? "")
      : `\`${change.attribute ?? change.member ?? change.within?.at(-1)}\``,
  );
  return line([...new Set(names)].join(", "));
}

function entry(changes: Group, category: Category, paint: Paint): string {
  const [first] = changes;
  const subject = `  ${kindName(first)} ${paint(line(first.subject.name), "bold")}`;
  const details =
    category === "reworded" ? [rewordings(changes)] : changes.flatMap((change) => detail(change, category, paint));
  return details.length === 1 ? `${subject}: ${details[0]}` : [subject, ...details].join("\n    ");
}

/** Breaking changes come last, beside the summary, where a terminal leaves them in view. */
export function diffText(comparison: Comparison, { color = false }: TextOptions = {}): string {
  const paint = painter(color);
  const sections = byCategory(comparison.changes).map(([category, changes]) => {
    const title = paint(`${CATEGORY_TITLES[category]} (${changes.length})`, STYLES[category], "bold");
    return [title, ...bySubject(changes).map((group) => entry(group, category, paint))].join("\n");
  });
  const { from, to } = releaseNames(comparison);
  const verdict = paint(headline(comparison), comparison.summary.breaking > 0 ? "red" : "green", "bold");
  return `${[...sections.toReversed(), `${line(`From ${from} to ${to}`)}: ${verdict}`].join("\n\n")}\n`;
}
