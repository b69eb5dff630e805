import type { Diff } from "../../diff/change.js";
import { type DiffOptions, diff, InvalidRegistry } from "../../diff/diff.js";
import { displayPath, readText } from "../../files/read.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { findingText } from "../../report/text.js";
import { defineCommand } from "../command.js";
import { DIFF_OUTPUT_FLAGS, planDiffOutputs, writeDiff } from "../diff-output.js";
import { GATE_FLAGS, REGISTRY_ARGUMENT } from "../gate-options.js";
import { HOUSE_FLAGS, houseOptions } from "../house-options.js";
import { loadSettings } from "../settings.js";
import { notifier, printAside, usesColor } from "../terminal.js";

function baselinesOf(
  given: readonly string[] | undefined,
  releases = false,
  configured?: string,
): DiffOptions["baselines"] {
  if (releases && given) throw new SemgateError("--baseline and --releases contradict each other.");
  if (given?.includes("")) throw new SemgateError("--baseline is empty.");
  const baselines = releases ? "releases" : (given ?? (configured && [configured]));
  if (baselines) return baselines;
  throw new SemgateError("There is no baseline to compare with.", {
    help: "Pass --baseline with a folder, a git ref or `latest`, or set `baseline` in semgate.toml.",
  });
}

function refuseInvalid(error: unknown): undefined {
  if (!(error instanceof InvalidRegistry)) throw error;
  const findings = error.findings.map((finding) => findingText(finding, { color: usesColor(process.stderr) }));
  printAside([...findings, "The registry has errors, so nothing was compared."].join("\n\n"));
}

function fails({ changes, summary }: Diff, failOn: string): boolean {
  return failOn === "change" ? changes.length > 0 : failOn === "breaking" && summary.breaking > 0;
}

export const command = defineCommand({
  positionals: [REGISTRY_ARGUMENT],
  flags: {
    baseline: {
      type: "strings",
      alias: "b",
      describe: "A location, a git ref, or `latest`. For a history, repeat it from the oldest to the newest",
    },
    releases: { type: "boolean", describe: "Take every release tag as a baseline" },
    namespace: { type: "strings", describe: "Show only this namespace and those under it" },
    "fail-on": {
      type: "string",
      choices: ["breaking", "change", "none"],
      default: "none",
      describe: "What makes it exit 1",
    },
    ...DIFF_OUTPUT_FLAGS,
    "schema-url": { type: "string", describe: "For --format schema: its URL, if not the manifest's schema_url" },
    "previous-schema": { type: "string", describe: "For --format schema: an earlier file, whose versions are kept" },
    "follow-symlinks": GATE_FLAGS["follow-symlinks"],
    "include-unreferenced": GATE_FLAGS["include-unreferenced"],
    ...HOUSE_FLAGS,
  },
  examples: [
    ["semgate diff model --baseline main", "Show what a branch changes"],
    ["semgate diff model --baseline latest --format migration=MIGRATION.md", "Write a migration guide"],
    ["semgate diff model --releases --format history=docs/{namespace}.md", "Write a history for each namespace"],
  ],
  async run({ positionals: [registry], flags }) {
    const outputs = planDiffOutputs(flags);
    const { project, source } = await loadSettings(flags);
    const file = flags["previous-schema"];
    const previous = file === undefined ? undefined : { text: readText(file), label: displayPath(file) };
    const result = await diff({
      ...houseOptions(flags, project),
      registry: registry ?? project.registry ?? ".",
      baselines: baselinesOf(flags.baseline, flags.releases, project.baseline),
      namespaces: flags.namespace,
      locateAll: outputs.some(({ format }) => format === "json" || format === "html"),
      followSymlinks: flags["follow-symlinks"] ?? project.follow_symlinks,
      includeUnreferenced: flags["include-unreferenced"] ?? project.include_unreferenced,
      source,
    }).catch(refuseInvalid);
    if (!result) return 1;
    await writeDiff(result, outputs, { schemaUrl: flags["schema-url"], previous, notify: notifier(flags) });
    return fails(result, flags["fail-on"]) ? 1 : 0;
  },
});
