import type { RenameResult } from "../../edit/rename/plan-rename.js";
import { rename } from "../../edit/rename/rename.js";
import { nounOf, RENAMED_KINDS } from "../../edit/rename/subject.js";
import { counted } from "../../findings/wording.js";
import { defineCommand } from "../command.js";
import { DRY_RUN_FLAG, deliver, placeOf, tell } from "../edit-output.js";
import { GATE_FLAGS, gateOptions } from "../gate-options.js";
import { loadSettings } from "../settings.js";

const { baseline: _baseline, "no-baseline": _noBaseline, ...RULE_FLAGS } = GATE_FLAGS;

function summary({ kind, edits, moved, kept }: RenameResult, [from, to]: readonly string[], isDry?: boolean): string[] {
  if (!kind) return [`Nothing to do: \`${from}\` has been renamed to \`${to}\` already.`];
  const lines = kept.flatMap(({ location, reason }) => [`${placeOf(location)}  keeps \`${from}\``, `  ${reason}`]);
  const done = `${isDry ? "Would rename" : "Renamed"} the ${nounOf({ kind })} \`${from}\` to \`${to}\``;
  const references = `${counted(moved, "reference")} moved${kept.length > 0 ? `, ${kept.length} kept` : ""}`;
  return [...lines, ...(kept.length > 0 ? [""] : []), `${done} in ${counted(edits.length, "file")}: ${references}.`];
}

export const command = defineCommand({
  positionals: [
    { name: "old", required: true, describe: "The name of an attribute, a signal or an enum member" },
    { name: "new", required: true, describe: "Its new name" },
  ],
  flags: {
    registry: {
      type: "string",
      alias: "r",
      describe: "A folder; the one in semgate.toml, or this folder, if not given",
    },
    kind: { type: "string", choices: RENAMED_KINDS, describe: "Which definition is meant, if several have the name" },
    "member-of": { type: "string", describe: "Rename a member of this attribute's enum" },
    force: { type: "boolean", describe: "Rename even if the result fails a rule" },
    ...DRY_RUN_FLAG,
    ...RULE_FLAGS,
  },
  examples: [
    ["semgate rename shop.coupon shop.discount.code -r model", "Add the new name, and deprecate the old one"],
    ["semgate rename pickup collection --member-of shop.delivery.method", "The same for an enum member"],
  ],
  async run({ positionals, flags }) {
    const [from = "", to = ""] = positionals;
    const settings = await loadSettings(flags);
    const options = gateOptions(flags.registry, { ...flags, baseline: undefined, "no-baseline": true }, settings);
    const renaming = { from, to, kind: flags.kind, memberOf: flags["member-of"], force: flags.force };
    const result = await rename({ ...options, ...renaming }, settings.project);
    deliver(result.edits, flags);
    tell(summary(result, positionals, flags["dry-run"]), flags);
    return 0;
  },
});
