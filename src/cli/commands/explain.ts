import { SemgateError } from "../../findings/semgate-error.js";
import { suggestRule } from "../../gate/rule-ids.js";
import { ruleText } from "../../report/rule-reference.js";
import { findRule } from "../../verdict/rules.js";
import { defineCommand } from "../command.js";
import { print, usesColor } from "../terminal.js";

export const command = defineCommand({
  positionals: [{ name: "rule", required: true, describe: "The id of a rule, as a finding shows it" }],
  flags: {},
  examples: [["semgate explain compatibility_metric_changed_unit", "Why the unit may not change, and what to do"]],
  async run({ positionals: [id = ""] }) {
    const rule = findRule(id);
    if (!rule) throw new SemgateError(`No built-in rule has the id \`${id}\`.`, { help: suggestRule(id) });
    print(ruleText(rule, usesColor(process.stdout)));
    return 0;
  },
});
