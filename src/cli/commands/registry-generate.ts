import { displayPath } from "../../files/read.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { counted } from "../../findings/wording.js";
import { applyChanges, withUnixLineEnds } from "../../generate/file-changes.js";
import { documentFor } from "../../generate/generate-files.js";
import { leftOutMembers } from "../../generate/left-out-members.js";
import { builtInTargets, openTarget } from "../../generate/open-target.js";
import { besideOutput, findLeftovers, planOutput } from "../../generate/output-folder.js";
import { checkParams, readParams } from "../../generate/params.js";
import { withRenderCache } from "../../generate/render-cache.js";
import { renderFiles } from "../../generate/render-files.js";
import { defineCommand } from "../command.js";
import { printChanges, TEMPLATE_FLAGS } from "../templates.js";
import { notifier } from "../terminal.js";
import { DIAGNOSTIC_FLAGS, POLICY_FLAGS, REGISTRY_FLAGS } from "../weaver/flags.js";
import { runSession } from "../weaver/session.js";

const isProjectConfig = (file: string): boolean => file.endsWith(".toml");

export const command = defineCommand({
  positionals: [
    { name: "target", describe: "A folder of the templates, or a built-in target such as markdown" },
    { name: "output", describe: "The folder to write to; `output` if not given" },
  ],
  flags: {
    ...TEMPLATE_FLAGS,
    config: {
      type: "strings",
      alias: "c",
      describe: "A weaver.yaml to read instead of the target's, the last winning; or the project's .toml file",
    },
    check: { type: "boolean", describe: "Write nothing, and fail if a generated file is out of date" },
    ...REGISTRY_FLAGS,
    ...POLICY_FLAGS,
    ...DIAGNOSTIC_FLAGS,
  },
  examples: [
    ["semgate registry generate -r model typescript src/semconv", "Write TypeScript constants"],
    ["semgate registry generate -r model markdown docs --check", "Fail if the pages are out of date"],
  ],
  run({ flags, positionals }) {
    const configs: readonly string[] = flags.config ?? [];
    const configFiles = configs.filter((file) => !isProjectConfig(file));
    const notify = notifier(flags);
    return runSession({ ...flags, config: configs.findLast(isProjectConfig) }, async (session) => {
      const { weaver, source } = session.settings;
      const [name = weaver.generate?.target ?? "", output = weaver.generate?.output ?? "output"] = positionals;
      const params = readParams(flags.params, flags.param);
      const target = await openTarget(name, {
        ...source,
        templates: flags.templates ?? weaver.generate?.templates,
        configFiles: configFiles.length > 0 ? configFiles : undefined,
        strict: flags.strict,
        additions: weaver.template,
      });
      // Weaver lets a target that only holds snippets generate nothing.
      if (target.config.templates.length === 0 && (name === "" || flags.check)) {
        throw new SemgateError(`${target.folder.label("")} has nothing to generate.`, {
          help: `List \`templates\` in its weaver.yaml, or name a target. Built in: ${builtInTargets().join(", ")}.`,
        });
      }
      if (target.config.document === "catalog") checkParams(target.config.params, params, notify);
      const loaded = await session.load();
      await session.applyPolicies(loaded);
      session.stopOnErrors();
      target.views.open(loaded.registry);
      if (target.config.document === "catalog") for (const line of leftOutMembers(loaded.registry)) notify(line);
      const document = documentFor(target, loaded.registry, loaded.v2);
      const files = await withRenderCache(target, output, (remember) =>
        renderFiles(target, document, params, remember),
      );
      const changes = planOutput(files, output, notify);
      const leftovers = findLeftovers(files, output);
      for (const file of leftovers) {
        notify(
          `${displayPath(file)} looks generated, but this target no longer writes it. Delete it if it is not needed.`,
        );
      }
      const total = `${counted(new Set(files.map((file) => file.name)).size, "file")} in ${displayPath(output)}`;
      if (!flags.check) {
        applyChanges(changes);
        return notify(`Generated ${total}; ${changes.length} changed.`);
      }
      // git may have changed the line ends when it checked the files out.
      const stale = changes.filter(
        ({ before, after }) => before === undefined || withUnixLineEnds(before) !== withUnixLineEnds(after),
      );
      // Other templates may share a folder and a stamp between runs, as the SDKs' do.
      const [gone] = target.config.document === "catalog" ? besideOutput(leftovers, files, output) : [];
      if (stale.length === 0 && gone) {
        throw new SemgateError(`Out of date: ${displayPath(gone)} is no longer generated.`, { help: "Delete it." });
      }
      if (stale.length === 0) return notify(`Up to date: ${total}.`);
      await printChanges(stale);
      throw new SemgateError(`Out of date: ${stale.length} of ${total}.`, { help: "Run this again without --check." });
    });
  },
});
