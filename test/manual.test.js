import fs from "node:fs";
import path from "node:path";
import glob from "fast-glob";
import { expect, test } from "vitest";
import * as library from "../dist/library/index.js";
import { COMMANDS, loadCommand } from "../src/cli/command-table.js";
import { parseArguments } from "../src/cli/parse-arguments.js";
import { projectRoot } from "./support/workspace.js";

const read = (file) => fs.readFileSync(path.join(projectRoot, file), "utf8");
const missingFrom = (page, names) => names.filter((name) => !new RegExp(`\`[^\`\\s]*\\b${name}\\b`).test(read(page)));

test("the library's page names every export", () => {
  expect(missingFrom("docs/library.md", Object.keys(library))).toEqual([]);
});

test("the configuration's page names every key", () => {
  const { properties } = JSON.parse(read("schemas/config.schema.json"));
  const keys = [...Object.keys(properties), ...Object.keys(properties.live_check.properties)];
  expect(missingFrom("docs/configuration.md", keys)).toEqual([]);
});

test("every command line in the manual has a real command and real flags", async () => {
  const lines = glob
    .sync(["README.md", "docs/*.md"], { cwd: projectRoot })
    .flatMap((page) => read(page).match(/^```sh$.*?^```$/gms) ?? [])
    .flatMap((block) =>
      Array.from(block.replaceAll("\\\n", " ").matchAll(/^semgate ([^#&|>\n]+)/gm), ([, line]) => line),
    );
  expect(lines.length).toBeGreaterThan(50);
  for (const line of lines) {
    const name = [...COMMANDS.keys()].find((command) => `${line} `.startsWith(`${command} `));
    expect(name, line).toBeDefined();
    const command = await loadCommand(name);
    const words = line.slice(name.length).match(/'[^']*'|"[^"]*"|\S+/g) ?? [];
    expect(() => parseArguments(command, words), line).not.toThrow();
  }
});
