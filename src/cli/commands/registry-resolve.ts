import { shapedDocument } from "../../document/shaped.js";
import { defineCommand } from "../command.js";
import { DIAGNOSTIC_FLAGS, LINEAGE_FLAG, POLICY_FLAGS, REGISTRY_FLAGS } from "../weaver/flags.js";
import { checkFormat, writeOutput } from "../weaver/output.js";
import { runSession } from "../weaver/session.js";

export const command = defineCommand({
  flags: {
    ...REGISTRY_FLAGS,
    format: { type: "string", alias: "f", default: "yaml", describe: "yaml, json, jsonl or mute" },
    output: { type: "string", alias: "o", describe: "Write the document to this file" },
    ...LINEAGE_FLAG,
    ...POLICY_FLAGS,
    ...DIAGNOSTIC_FLAGS,
  },
  examples: [["semgate registry resolve -r model --v2 -f json -o resolved.json", "Write the version 2 document"]],
  run: ({ flags }) =>
    runSession(flags, async (session) => {
      const output = { format: flags.format, name: "resolved_registry", file: flags.output };
      checkFormat(output);
      const loaded = await session.load();
      await session.applyPolicies(loaded);
      await writeOutput(() => shapedDocument(loaded.registry, loaded.v2), output);
    }),
});
