import { shapedDocument } from "../../document/shaped.js";
import { displayPath } from "../../files/read.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { counted } from "../../findings/wording.js";
import { applyChanges } from "../../generate/file-changes.js";
import { openTarget } from "../../generate/open-target.js";
import { readParams } from "../../generate/params.js";
import { withRenderCache } from "../../generate/render-cache.js";
import { planSnippets } from "../../generate/snippets/update.js";
import { defineCommand } from "../command.js";
import { printChanges, TEMPLATE_FLAGS } from "../templates.js";
import { notifier } from "../terminal.js";
import { fromError } from "../weaver/diagnostic.js";
import { DIAGNOSTIC_FLAGS, REGISTRY_FLAGS } from "../weaver/flags.js";
import { runSession } from "../weaver/session.js";

export const command = defineCommand({
  positionals: [{ name: "markdown-dir", describe: "The folder of Markdown files, or one file" }],
  flags: {
    target: { type: "string", describe: "The target whose snippet.md.j2 renders snippets; markdown if not given" },
    ...TEMPLATE_FLAGS,
    "dry-run": { type: "boolean", describe: "Write nothing; show a diff and fail if a snippet is out of date" },
    "attribute-registry-base-url": { type: "string", describe: "Where attribute names link to" },
    ...REGISTRY_FLAGS,
    ...DIAGNOSTIC_FLAGS,
  },
  examples: [["semgate registry update-markdown -r model docs --dry-run", "Fail if a snippet is out of date"]],
  run: ({ flags, positionals }) =>
    runSession(flags, async (session) => {
      const { weaver, source } = session.settings;
      const config = weaver["update-markdown"] ?? {};
      const folder = positionals[0] ?? config.markdown_dir;
      if (folder === undefined) {
        throw new SemgateError("No folder of Markdown files is named.", {
          help: "Give it as an argument, or as `markdown_dir` under [update-markdown] in .weaver.toml.",
        });
      }
      const notify = notifier(flags);
      const params = readParams(flags.params, flags.param);
      const target = await openTarget(flags.target ?? config.target ?? "markdown", {
        ...source,
        templates: flags.templates ?? config.templates,
        ownConfigOnly: true,
        strict: flags.strict,
        additions: weaver.template,
      });
      const loaded = await session.load();
      session.stopOnErrors();
      target.views.open(loaded.registry);
      const attributeRegistryBaseUrl = flags["attribute-registry-base-url"] ?? config.attribute_registry_base_url;
      const { changes, errors, snippets } = await withRenderCache(target, folder, (remember) =>
        planSnippets(target, shapedDocument(loaded.registry, loaded.v2), folder, {
          params,
          attributeRegistryBaseUrl,
          notify,
          remember,
        }),
      );
      session.report(errors.map((error) => fromError(error).finding));
      session.stopOnErrors();
      const total = `${counted(snippets, "snippet")} in ${displayPath(folder)}`;
      if (changes.length === 0) return notify(`Up to date: ${total}.`);
      if (!(flags["dry-run"] ?? config.dry_run)) {
        applyChanges(changes);
        return notify(`Rendered ${total}; ${counted(changes.length, "file")} changed.`);
      }
      await printChanges(changes);
      throw new SemgateError(`Out of date: ${counted(changes.length, "file")} in ${displayPath(folder)}.`, {
        help: "Run this again without --dry-run.",
      });
    }),
});
