import { SemgateError } from "../../findings/semgate-error.js";
import { searchNames, searchText } from "../../report/search-text.js";
import { SEARCH_KINDS, searchEntries } from "../../search/entries.js";
import { searcher } from "../../search/search.js";
import { defineCommand } from "../command.js";
import { notifier, usesColor } from "../terminal.js";
import { DIAGNOSTIC_FLAGS, LINEAGE_FLAG, REGISTRY_FLAGS } from "../weaver/flags.js";
import { writeOutput } from "../weaver/output.js";
import { runSession, type Session } from "../weaver/session.js";

const TEXT_LIMIT = 10;

async function prompt(answer: (query: string) => Promise<void>): Promise<void> {
  const { createInterface } = await import("node:readline");
  const lines = createInterface({ input: process.stdin, output: process.stdout, prompt: "search> " });
  lines.prompt();
  for await (const line of lines) {
    if (line.trim() === "") break;
    await answer(line);
    lines.prompt();
  }
  lines.close();
}

export const command = defineCommand({
  positionals: [
    { name: "words", describe: "What to look for; with none, a terminal prompts for them", variadic: true },
  ],
  flags: {
    ...REGISTRY_FLAGS,
    kind: { type: "string", choices: SEARCH_KINDS, describe: "Find only this kind of definition" },
    own: { type: "boolean", describe: "Leave out what dependencies define and the registry does not use" },
    format: {
      type: "string",
      choices: ["text", "names", "json", "yaml"],
      describe: "If not given: text on a terminal, names in a pipe",
    },
    limit: { type: "number", describe: `At most so many results; ${TEXT_LIMIT} as text and all otherwise` },
    ...LINEAGE_FLAG,
    ...DIAGNOSTIC_FLAGS,
  },
  examples: [["semgate registry search -r model cart total", "Find by words of the name or the brief"]],
  run({ flags, positionals }) {
    const { stdin, stdout } = process;
    const format = flags.format ?? (stdout.isTTY ? "text" : "names");
    const work = async (session: Session) => {
      if (positionals.length === 0 && !(stdin.isTTY && stdout.isTTY)) {
        throw new SemgateError("There is nothing to search for, and no terminal to ask on.", {
          help: "Put the words to look for after `registry search`.",
        });
      }
      const entries = searchEntries((await session.load()).registry, { dependencies: !flags.own });
      const search = searcher(entries.filter(({ kind }) => kind === (flags.kind ?? kind)));
      const answer = (query: string): Promise<void> => {
        const found = search(query);
        const shown = found.slice(0, flags.limit ?? (format === "text" ? TEXT_LIMIT : undefined));
        const layout = { color: usesColor(stdout), width: stdout.columns || 120, omitted: found.length - shown.length };
        if (found.length === 0) notifier(flags)(`Nothing matches \`${query}\`.`);
        const own = { text: () => searchText(shown, layout), names: () => searchNames(shown) };
        return writeOutput(shown, { format, name: "search", own });
      };
      await (positionals.length > 0 ? answer(positionals.join(" ")) : prompt(answer));
    };
    return runSession(flags, work, { warnings: false });
  },
});
