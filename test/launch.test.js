import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { COMMANDS } from "../src/cli/command-table.js";
import { cliPath, semgate } from "./support/workspace.js";

test.each(["gate", "registry", "program"])("V8 accepts the code that the build recorded for %s", (name) => {
  const probe = `require(${JSON.stringify(cliPath)}).loadProgram("${name}").script.cachedDataRejected`;
  expect(execFileSync(process.execPath, ["-p", probe], { encoding: "utf8" })).toBe("false\n");
});

test("every command has help that fits the screen", async () => {
  for (const [name, summary] of COMMANDS) {
    const { exit, stdout } = await semgate(`${name} --help`);
    expect([exit, stdout], name).toEqual([0, expect.stringContaining(summary)]);
    expect(stdout.split("\n").filter((line) => line.length > 120)).toEqual([]);
    expect(stdout.replace(/\s+/g, " "), name).toContain("Treat warnings about definitions as errors");
  }
});
