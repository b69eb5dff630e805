import { stringifyJson } from "../../json/stringify.js";
import { rulesMarkdown, rulesText } from "../../report/rule-reference.js";
import { allRules, SET_SUMMARIES } from "../../verdict/rules.js";
import { defineCommand } from "../command.js";
import { print, usesColor } from "../terminal.js";

export const command = defineCommand({
  flags: {
    set: { type: "string", choices: [...SET_SUMMARIES.keys()], describe: "List only the rules of this set" },
    format: {
      type: "string",
      alias: "f",
      choices: ["text", "json", "markdown"],
      default: "text",
      describe: "The form",
    },
  },
  examples: [["semgate rules --set compatibility", "What counts as a breaking change"]],
  async run({ flags: { set, format } }) {
    const rules = allRules().filter((rule) => set === undefined || rule.set === set);
    if (format === "json") print(stringifyJson({ format_version: 1, rules }, 2));
    else print(format === "markdown" ? rulesMarkdown(rules) : rulesText(rules, usesColor(process.stdout)));
    return 0;
  },
});
