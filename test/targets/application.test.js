import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { projectRoot, workspace } from "../support/workspace.js";

test("the example application goes from its schema to a passing live check with one command", () => {
  const cwd = workspace({ "package.json": '{ "type": "module" }' });
  const example = "examples/application";
  fs.cpSync(path.join(projectRoot, example), path.join(cwd, example), { recursive: true });
  for (const name of ["dist", "node_modules"])
    fs.symlinkSync(path.join(projectRoot, name), path.join(cwd, name), "junction");
  const { status, stdout, stderr } = spawnSync(process.execPath, [`${example}/run.mjs`], { cwd, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toContain("Passed");
});
