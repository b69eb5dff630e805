import { weaverDiff } from "../../diff/weaver-diff.js";
import { documentV2 } from "../../document/v2.js";
import { weaverDiffCounts, weaverDiffMarkdown, weaverDiffText } from "../../report/diff/weaver.js";
import { defineCommand } from "../command.js";
import { usesColor } from "../terminal.js";
import { DIAGNOSTIC_FLAGS, REGISTRY_FLAGS } from "../weaver/flags.js";
import type { Loaded } from "../weaver/loaded.js";
import { checkFormat, writeOutput } from "../weaver/output.js";
import { runSession } from "../weaver/session.js";

export const command = defineCommand({
  flags: {
    ...REGISTRY_FLAGS,
    "baseline-registry": {
      type: "string",
      required: true,
      describe: "The earlier registry: a folder, archive or git URL",
    },
    format: {
      type: "string",
      alias: "diff-format",
      describe: "ansi (the default), ansi-stats, markdown, json, yaml, jsonl, mute, or the name of a template",
    },
    templates: {
      type: "string",
      alias: "diff-template",
      describe: "The folder of templates; diff_templates if not given",
    },
    output: { type: "string", alias: "o", describe: "Write the changes into this folder" },
    ...DIAGNOSTIC_FLAGS,
  },
  examples: [["semgate registry diff -r model --baseline-registry old --format json", "List the changes as JSON"]],
  run: ({ flags }) =>
    runSession(
      flags,
      async (session) => {
        const configured = session.settings.weaver.diff;
        const folder = flags.output ?? configured?.output;
        const style = { color: folder === undefined && usesColor(process.stdout) };
        const output = {
          name: "diff",
          format: flags.format ?? configured?.format ?? "ansi",
          templates: flags.templates ?? configured?.templates ?? "diff_templates",
          folder,
          extensions: { markdown: "md" },
          own: {
            ansi: () => weaverDiffText(diff, style),
            "ansi-stats": () => weaverDiffCounts(diff, style),
            markdown: () => weaverDiffMarkdown(diff),
          },
        };
        if (folder !== "none") checkFormat(output);
        const head = await session.load();
        const baseline = await session.loadBaseline(flags["baseline-registry"], { checked: true });
        session.stopOnErrors();
        // A package has only the version 2 document, so that is what the two sides share.
        const v2 = head.v2 || baseline.v2;
        const side = ({ registry, document }: Loaded) => ({
          document: v2 ? documentV2(registry) : document(),
          version: registry.manifest?.version,
        });
        const diff = weaverDiff(side(head), side(baseline), v2);
        await writeOutput(diff, output);
      },
      { warnings: false },
    ),
});
