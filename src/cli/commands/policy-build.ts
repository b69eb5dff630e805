import { writeAtomically } from "../../files/write.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { counted } from "../../findings/wording.js";
import { buildBundle } from "../../policy/bundle/build-bundle.js";
import { defineCommand } from "../command.js";
import { OPA_FLAG, POLICIES_ARGUMENT, policyLocations } from "../policy-flags.js";
import { loadSettings } from "../settings.js";
import { notifier } from "../terminal.js";

export const command = defineCommand({
  positionals: [POLICIES_ARGUMENT],
  flags: {
    output: { type: "string", alias: "o", default: "bundle.tar.gz", describe: "The bundle to write" },
    data: { type: "strings", describe: "JSON or YAML to ship in the bundle, under data.<file name>" },
    revision: { type: "string", describe: "A version or a commit, for the bundle's manifest" },
    ...OPA_FLAG,
  },
  examples: [
    ["semgate policy build policies -o acme.tar.gz", "Compile a folder of policies"],
    ["semgate validate model --policy acme.tar.gz", "Run the bundle, with no compiler"],
  ],
  async run({ positionals, flags }) {
    if (!/\.(tar\.gz|tgz)$/i.test(flags.output)) {
      throw new SemgateError(`A bundle's name must end in .tar.gz or .tgz, which ${flags.output} does not.`);
    }
    const { project, source } = await loadSettings(flags);
    const { data, revision, opa } = flags;
    const built = await buildBundle({ policies: policyLocations(positionals, project), data, revision, opa, source });
    writeAtomically(flags.output, built.archive);
    const holds = [...built.stages, ...built.rules.map(({ id }) => id)].join(", ");
    notifier(flags)(`Wrote ${flags.output}: ${counted(built.files, "Rego file")}, for ${holds}.`);
    return 0;
  },
});
