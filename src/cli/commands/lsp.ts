import fs from "node:fs";
import { serveLanguage } from "../../lsp/server.js";
import { defineCommand } from "../command.js";
import { GATE_FLAGS, gateOptions } from "../gate-options.js";
import { loadSettings } from "../settings.js";

const { "explain-resolution": _explain, "display-policy-coverage": _coverage, ...RULE_FLAGS } = GATE_FLAGS;

export const command = defineCommand({
  flags: {
    stdio: { type: "boolean", describe: "Talk on standard input and output, as it always does" },
    // Some editors pass it, and the protocol's library ends the server with that process.
    clientProcessId: { type: "number", hidden: true, describe: "The editor's process" },
    ...RULE_FLAGS,
  },
  repeats: true,
  examples: [
    ["semgate lsp", "What an editor starts"],
    ["semgate lsp --baseline main", "Also show what breaks since main, whatever semgate.toml says"],
  ],
  run({ flags }) {
    // A wrong flag ends the command now, with its message.
    gateOptions(undefined, flags, { project: {}, weaver: {}, source: {} });
    serveLanguage({
      input: process.stdin,
      output: process.stdout,
      inputs: flags.config ? [flags.config] : [],
      // Paths in flags and in manifests hold from the folder, as they would on the command line.
      onFolder: (folder) => fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() && process.chdir(folder),
      async prepare(from, notify) {
        const settings = await loadSettings(flags, { from, notify });
        return { project: settings.project, options: { ...gateOptions(undefined, flags, settings), print: notify } };
      },
    });
    return new Promise(() => {});
  },
});
