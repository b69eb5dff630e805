import { oneLine } from "../findings/wording.js";
import { stringifyJson } from "../json/stringify.js";
import type { Rule } from "../verdict/rules.js";
import { fenced } from "./markdown-text.js";

/** A house rule's parameters, as the items of a list. */
export function parameterItems({ parameters = {} }: Rule): string {
  const items = Object.entries(parameters).map(([name, { description = "", default: value }]) =>
    [`- \`${name}\`:`, oneLine(description.trim()), `The default is \`${stringifyJson(value)}\`.`]
      .filter(Boolean)
      .join(" "),
  );
  return items.join("\n");
}

/** A rule's rationale, parameters and examples, in Markdown. */
export function ruleHelp(rule: Rule): string {
  const { id, description, avoid, prefer } = rule;
  const parameters = parameterItems(rule);
  const sections = [
    parameters && `**Parameters**, under \`[parameters.${id}]\`\n\n${parameters}`,
    avoid && `**Avoid**\n\n${fenced(avoid, "yaml")}`,
    prefer && `**Prefer**\n\n${fenced(prefer, "yaml")}`,
  ];
  return [description.trim(), ...sections].filter(Boolean).join("\n\n");
}
