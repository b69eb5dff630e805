import { SemgateError } from "../../findings/semgate-error.js";
import { suggestRule } from "../../gate/rule-ids.js";
import { ruleText } from "../../report/rule-reference.js";
import { findRule } from "../../verdict/rules.js";
import { defineCommand } from "../command.js";
import { POLICY_FLAG, projectRules } from "../house-options.js";
import { loadSettings } from "../settings.js";
import { print, usesColor } from "../terminal.js";

export const command = defineCommand({
  positionals: [{ name: "rule", required: true, describe: "The id of a rule, as a finding shows it" }],
  flags: POLICY_FLAG,
  examples: [["semgate explain compatibility_metric_changed_unit", "Why the unit may not change, and what to do"]],
  async run({ positionals: [id = ""], flags }) {
    const known = findRule(id);
    const rules = known ? [known] : await projectRules(flags.policy, await loadSettings(flags));
    const rule = rules.find((each) => each.id === id);
    if (!rule) {
      const own = rules.flatMap((each) => (each.file ? each.id : []));
      throw new SemgateError(`No rule has the id \`${id}\`.`, { help: suggestRule(id, own) });
    }
    print(ruleText(rule, usesColor(process.stdout)));
    return 0;
  },
});
