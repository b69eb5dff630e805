import fs from "node:fs";
import path from "node:path";
import glob from "fast-glob";
import { expect, test } from "vitest";
import * as library from "../dist/library/index.js";
import { projectRoot, semgate } from "./support/workspace.js";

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
  // The completion script lists the flags of every command, and is far quicker than loading them all.
  const { stdout } = await semgate("completion bash");
  const commands = Array.from(stdout.matchAll(/'(.+):-'\) found=(.*)/g));
  for (const line of lines) {
    const [, , flags] = commands.findLast(([, name]) => `${line} `.startsWith(`${name} `)) ?? [];
    expect(flags, line).toBeDefined();
    for (const flag of line.split(" -- ")[0].match(/(?<= )--?\w[\w-]*/g) ?? [])
      expect(flags, line).toContain(`'${flag}'`);
  }
});
