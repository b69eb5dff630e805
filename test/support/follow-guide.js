// Does what docs/guide.md tells its reader to do, for the guide's test and for its pictures.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { fromMarkdown } from "mdast-util-from-markdown";

const inProject = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));

const env = {
  ...process.env,
  NO_COLOR: "1",
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

const wordsOf = (line) =>
  Array.from(line.matchAll(/"([^"]*)"|\S+/g)).flatMap(([word, quoted]) =>
    word === "semgate" ? [process.execPath, inProject("dist/cli.js")] : (quoted ?? word),
  );

/** The page's diffs have no line numbers, so the old lines must stand in the file exactly once. */
function applyDiff(folder, diff) {
  const [, header, ...lines] = diff.split("\n");
  const file = path.join(folder, header.replace("+++ b/", ""));
  const without = (sign) => lines.flatMap((line) => (line.startsWith(sign) ? [] : `${line.slice(1)}\n`)).join("");
  const around = fs.readFileSync(file, "utf8").split(without("+"));
  assert.equal(around.length, 2, `This diff does not apply:\n${diff}`);
  fs.writeFileSync(file, around.join(without("-")));
}

/**
 * Runs each `sh` block and applies each `diff`. A `text` block shows the output of the commands before it, and any
 * other block is the content of the last file that the paragraph before it names.
 * Gives the folder in which the reader ends, and each `sh` block with its output, its exit codes and what is `shown`.
 */
export function followGuide(start) {
  let folder = start;
  const steps = [];

  function run(commands) {
    const step = { commands, output: "", exits: [], shown: "" };
    for (const [program, ...args] of commands.split("\n").map(wordsOf)) {
      if (program === "cd") {
        folder = path.join(folder, args[0]);
        continue;
      }
      const { stdout, stderr, status } = spawnSync(program, args, { cwd: folder, env, encoding: "utf8" });
      step.output += stderr + stdout;
      step.exits.push(status);
    }
    return step;
  }

  const blocks = fromMarkdown(fs.readFileSync(inProject("docs/guide.md"))).children;
  for (const [index, { type, lang, value }] of blocks.entries()) {
    if (type !== "code") continue;
    if (lang === "sh") steps.push(run(value));
    else if (lang === "text") steps.at(-1).shown = value;
    else if (lang === "diff") applyDiff(folder, value);
    else {
      const name = blocks[index - 1].children.findLast((part) => part.type === "inlineCode").value;
      fs.writeFileSync(path.join(folder, name), `${value}\n`);
    }
  }
  return { folder, steps };
}
