import { displayPath } from "../../files/read.js";
import { counted } from "../../findings/wording.js";
import { runGate } from "../../gate/validate.js";
import { writeAccepted } from "../../verdict/accepted-file.js";
import { stampOf } from "../../verdict/baseline-stamp.js";
import { isAboutWaivers } from "../../verdict/weigh.js";
import { defineCommand } from "../command.js";
import { GATE_FLAGS, gateOptions, REGISTRY_ARGUMENT } from "../gate-options.js";
import { writeReports } from "../report-output.js";
import { loadSettings } from "../settings.js";
import { notifier, printAside } from "../terminal.js";

export const command = defineCommand({
  positionals: [REGISTRY_ARGUMENT],
  flags: GATE_FLAGS,
  examples: [["semgate accept model", "Let today's findings pass, and fail only on new ones"]],
  async run({ positionals: [location], flags }) {
    const settings = await loadSettings(flags);
    const { accepted: file, ...options } = gateOptions(location, flags, settings);
    const { report, registry, compared, wasJudged } = await runGate(options, settings.project);
    if (!registry) {
      await writeReports(report, {});
      printAside("Nothing was accepted: a registry that cannot be resolved must be mended first.");
      return 1;
    }
    const findings = report.findings.filter((finding) => !finding.waiver && !isAboutWaivers(finding));
    const kept = writeAccepted(file, findings, wasJudged, compared && stampOf(compared));
    const others = kept > 0 ? `, and kept ${kept} of rules that did not run` : "";
    notifier(flags)(`Accepted ${counted(findings.length, "finding")} in ${displayPath(file)}${others}.`);
    return 0;
  },
});
