import fs from "node:fs";
import { displayPath } from "../../files/read.js";
import { stringifyJson } from "../../json/stringify.js";
import { lockFileOf, writeLock } from "../../publish/lock.js";
import { applyUpdates, findUpdates } from "../../publish/update.js";
import { updatesText } from "../../report/updates.js";
import { openHouseRules } from "../../verdict/open-house-rules.js";
import { defineCommand } from "../command.js";
import { HOUSE_FLAGS, houseOptions } from "../house-options.js";
import { loadOptionsOf, loadOwnRegistry, OWN_REGISTRY_FLAG } from "../own-registry.js";
import { loadSettings } from "../settings.js";
import { notifier, print, usesColor } from "../terminal.js";

export const command = defineCommand({
  flags: {
    ...OWN_REGISTRY_FLAG,
    write: {
      type: "boolean",
      describe: "Move to each newer version that breaks nothing, in the manifest and the lock file",
    },
    format: { type: "string", choices: ["text", "json"], default: "text", describe: "How to print the result" },
    ...HOUSE_FLAGS,
  },
  examples: [["semgate registry update -r model", "List newer versions, and what each would break"]],
  async run({ flags }) {
    const settings = await loadSettings(flags);
    const registry = await loadOwnRegistry(flags.registry, settings);
    const where = { registry: registry.checkout, source: settings.source };
    const house = await openHouseRules(houseOptions(flags, settings.project), where);
    const updates = await findUpdates(registry, { ...loadOptionsOf(settings), house });
    const breaks = updates.map(({ findings }) => findings.some(({ level }) => level === "violation"));
    const report = { format_version: 1, dependencies: updates };
    print(
      flags.format === "json" ? stringifyJson(report, 2) : updatesText(updates, { color: usesColor(process.stdout) }),
    );

    const safe = updates.map((update, index) => (breaks[index] ? { ...update, newest: undefined } : update));
    if (flags.write && safe.some(({ newest }) => newest)) {
      const written = [applyUpdates(registry, safe)];
      if (fs.existsSync(lockFileOf(registry))) {
        writeLock(await loadOwnRegistry(flags.registry, settings, { ignoreLock: true }));
        written.push(lockFileOf(registry));
      }
      notifier(flags)(`Updated ${written.map(displayPath).join(" and ")}.`);
    }
    return breaks.includes(true) ? 1 : 0;
  },
});
