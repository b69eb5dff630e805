import { printable } from "../findings/printable.js";
import { type Rule, SET_SUMMARIES } from "../verdict/rules.js";
import { painter } from "./color.js";
import { table } from "./markdown-text.js";
import { parameterItems, ruleHelp } from "./rule-help.js";

const WIDTH = 100;

const INTRODUCTION = `# Rules

Every finding that semgate can report, by set. \`semgate explain <rule>\` prints one entry.
[The gate](gate.md) says how to choose sets, change a level and waive a finding.

This page is made from the rules' metadata: \`semgate rules --format markdown > docs/rules.md\`.`;

const PROJECT_INTRODUCTION = `# Rules

The rules of this project, by set. \`semgate explain <rule>\` prints one entry.

\`semgate rules --format markdown\` makes this page from the rules' metadata.`;

function bySet(rules: readonly Rule[]): { set: string; summary: string; members: Rule[] }[] {
  return [...SET_SUMMARIES]
    .map(([set, summary]) => ({ set, summary, members: rules.filter((rule) => rule.set === set) }))
    .filter(({ members }) => members.length > 0);
}

/** The loader's findings have no more to say than their row. */
const hasEntry = ({ set }: Rule): boolean => set !== "definition";

export function rulesMarkdown(rules: readonly Rule[]): string {
  const sets = bySet(rules);
  const overview = sets.map(({ set, summary, members }) => [`[${set}](#${set})`, String(members.length), summary]);
  const sections = sets.flatMap(({ set, summary, members }) => {
    const rows = members.map((rule) => {
      return [hasEntry(rule) ? `[\`${rule.id}\`](#${rule.id})` : `\`${rule.id}\``, rule.level, rule.title];
    });
    const entries = members
      .filter(hasEntry)
      .map(
        (rule) =>
          `### ${rule.id}\n\n${rule.title}\n\n${ruleHelp(rule)}${rule.file ? `\n\nA house rule, in \`${rule.file}\`.` : ""}`,
      );
    return [`## ${set}`, summary, table(["Rule", "Level", "Purpose"], rows), ...entries];
  });
  const introduction = rules.some(({ file }) => file) ? PROJECT_INTRODUCTION : INTRODUCTION;
  return `${[introduction, table(["Set", "Rules", "Judges"], overview), ...sections].join("\n\n")}\n`;
}

export function rulesText(rules: readonly Rule[], color: boolean): string {
  const paint = painter(color);
  const sections = bySet(rules).map(({ set, summary, members }) => {
    const width = Math.max(...members.map(({ id }) => id.length));
    const rows = members.map(
      ({ id, level, title, file }) =>
        `  ${id.padEnd(width)}  ${paint(level.padEnd(11), "dim")}  ${printable(title)}${file ? paint(` (${printable(file)})`, "dim") : ""}`,
    );
    return [`${paint(set, "bold")}: ${summary}`, ...rows].join("\n");
  });
  return [...sections, paint("`semgate explain <rule>` says more about one.", "dim")].join("\n\n");
}

function wrapped(text: string): string {
  return text.replace(new RegExp(`(?![^\\n]{1,${WIDTH}}$)([^\\n]{1,${WIDTH}}) `, "gm"), "$1\n");
}

export function ruleText(rule: Rule, color: boolean): string {
  const { id, set, level, file } = rule;
  const parameters = printable(parameterItems(rule));
  const paint = painter(color);
  const example = (heading: string, yaml?: string) =>
    yaml &&
    `${heading}\n${printable(yaml)
      .trimEnd()
      .replace(/^(?=.)/gm, "  ")}`;
  const parts = [
    `${paint(id, "bold")}  ${paint(`${level}, in the set ${set}${file ? `, from ${printable(file)}` : ""}`, "dim")}\n${printable(rule.title)}`,
    wrapped(printable(rule.description)),
    parameters && `${paint("Parameters", "bold")}, under [parameters.${id}] in semgate.toml\n${wrapped(parameters)}`,
    example(paint("Avoid", "red", "bold"), rule.avoid),
    example(paint("Prefer", "green", "bold"), rule.prefer),
  ];
  return parts.filter(Boolean).join("\n\n");
}
