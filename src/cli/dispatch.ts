import fs from "node:fs";
import { packageVersion } from "../files/package-files.js";
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import { COMMANDS, loadCommand } from "./command-table.js";
import { parseArguments } from "./parse-arguments.js";
import { print, printAside } from "./terminal.js";
import { tuneEngine } from "./tune-engine.js";

const isGroup = (name: string): boolean => [...COMMANDS.keys()].some((command) => command.startsWith(`${name} `));

/** Global flags may stand before and between the words of a command's name. */
function splitCommandName(words: readonly string[]): { name: string; rest: string[] } {
  let name = "";
  const rest: string[] = [];
  for (const [index, word] of words.entries()) {
    const isNamed = name !== "" && !isGroup(name);
    if (isNamed || word.startsWith("-") || words[index - 1] === "--config") rest.push(word);
    else if (word === "help") rest.push("--help");
    else name = `${name} ${word}`.trim();
  }
  return { name, rest };
}

/** Runs the command that `words` name, and resolves to the exit code. */
export async function dispatch(words: readonly string[]): Promise<number> {
  const { name, rest } = splitCommandName(words);
  const own = rest.includes("--") ? rest.slice(0, rest.indexOf("--")) : rest;
  const wantsHelp = own.includes("--help") || own.includes("-h");
  if (name === "" && (own.includes("--version") || own.includes("-V"))) {
    print(`semgate ${packageVersion()}`);
    return 0;
  }
  if (name === "" || isGroup(name)) {
    const { overviewHelp } = await import("./help.js");
    (wantsHelp ? print : printAside)(await overviewHelp(name));
    return wantsHelp ? 0 : 2;
  }
  if (!COMMANDS.has(name)) {
    const inGroup = [...COMMANDS.keys()].find((command) => command.endsWith(` ${name}`));
    const help = inGroup ? `Did you mean \`${inGroup}\`?` : didYouMean(name, COMMANDS.keys());
    throw new SemgateError(`Unknown command \`${name}\`.`, { help: help ?? "`semgate --help` lists the commands." });
  }
  const command = await loadCommand(name);
  if (!wantsHelp) {
    const invocation = parseArguments(command, rest);
    const { watch, policy, baseline } = invocation.flags;
    const readsGit = typeof baseline === "string" && !fs.existsSync(baseline);
    await tuneEngine({ repeats: command.repeats ?? Boolean(watch), hasPolicies: policy !== undefined, readsGit });
    return command.run(invocation);
  }
  const { commandHelp } = await import("./help.js");
  print(await commandHelp(name, command));
  return 0;
}
