import { type Conversion, convert } from "../../edit/convert/convert.js";
import { counted } from "../../findings/wording.js";
import { defineCommand } from "../command.js";
import { DRY_RUN_FLAG, deliver, LOCAL_REGISTRY_ARGUMENT, placeOf, tell } from "../edit-output.js";
import { GATE_FLAGS } from "../gate-options.js";
import { loadSettings } from "../settings.js";

function summary({ edits, left, hiddenGroups, publicGroups, unnamedSpans }: Conversion, isDry?: boolean): string[] {
  const total = edits.length + left.length;
  if (total === 0) return ["Nothing to convert: every file is definition/2 already."];
  const lines = left.flatMap(({ file, location, reason, help }) => [
    `${placeOf(location, file)}  left alone`,
    `  ${reason}`,
    ...(help ? [`  help: ${help}`] : []),
  ]);
  if (left.length > 0) lines.push("");
  if (hiddenGroups.length > 0) {
    lines.push(
      `note: In definition/2, other registries and Markdown snippets see only public attribute groups. This hides ${counted(hiddenGroups.length, "group")}, such as \`${hiddenGroups[0]}\`. Name those that they use with --public-group.`,
    );
  }
  if (unnamedSpans.length > 0) {
    lines.push(
      `note: Say under \`name.note\` how each span is named. It is empty for ${counted(unnamedSpans.length, "span")}, such as \`${unnamedSpans[0]}\`.`,
    );
  }
  const added = publicGroups.length > 0 ? `, and sees ${counted(publicGroups.length, "public group")} as added` : "";
  const proof = edits.length > 0 ? ` The gate finds no change of meaning${added}.` : "";
  return [
    ...lines,
    `${isDry ? "Would convert" : "Converted"} ${edits.length} of ${counted(total, "file")} to definition/2.${proof}`,
  ];
}

export const command = defineCommand({
  positionals: [LOCAL_REGISTRY_ARGUMENT],
  flags: {
    ...DRY_RUN_FLAG,
    "public-group": {
      type: "strings",
      describe: "Keep this attribute group visible to other registries and Markdown snippets; `*` stands for any text",
    },
    "follow-symlinks": GATE_FLAGS["follow-symlinks"],
  },
  examples: [
    ["semgate convert model --dry-run", "Show how the files would read as definition/2"],
    ["semgate convert model", "Rewrite them"],
  ],
  async run({ positionals: [registry], flags }) {
    const { project, source } = await loadSettings(flags);
    const conversion = await convert({
      registry: registry ?? project.registry ?? ".",
      followSymlinks: flags["follow-symlinks"] ?? project.follow_symlinks,
      includeUnreferenced: project.include_unreferenced,
      publicGroups: flags["public-group"],
      source,
    });
    deliver(conversion.edits, flags);
    tell(summary(conversion, flags["dry-run"]), flags);
    return 0;
  },
});
