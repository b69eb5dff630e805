import { stringifyJson } from "../../json/stringify.js";
import { rulesMarkdown, rulesText } from "../../report/rule-reference.js";
import { SET_SUMMARIES } from "../../verdict/rules.js";
import { defineCommand } from "../command.js";
import { POLICY_FLAG, projectRules } from "../house-options.js";
import { loadSettings } from "../settings.js";
import { print, usesColor } from "../terminal.js";

export const command = defineCommand({
  flags: {
    set: { type: "string", choices: [...SET_SUMMARIES.keys()], describe: "List only the rules of this set" },
    ...POLICY_FLAG,
    "only-house": { type: "boolean", describe: "List only the project's own rules" },
    format: {
      type: "string",
      alias: "f",
      choices: ["text", "json", "markdown"],
      default: "text",
      describe: "The form",
    },
  },
  examples: [
    ["semgate rules --set compatibility", "What counts as a breaking change"],
    ["semgate rules --only-house --format markdown", "A reference of the project's own rules"],
  ],
  async run({ flags }) {
    const { set, format } = flags;
    const all = await projectRules(flags.policy, await loadSettings(flags));
    const rules = all.filter((rule) => (set ?? rule.set) === rule.set && (rule.file || !flags["only-house"]));
    if (format === "json") print(stringifyJson({ format_version: 1, rules }, 2));
    else print(format === "markdown" ? rulesMarkdown(rules) : rulesText(rules, usesColor(process.stdout)));
    return 0;
  },
});
