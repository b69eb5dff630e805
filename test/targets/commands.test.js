import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { asFiles } from "../support/registry.js";
import { semgate, workspace, writeFiles } from "../support/workspace.js";
import { CODE_TARGETS, generated, LIBRARY } from "./support.js";

test("`languages` lists each target with its description and parameters", async () => {
  const { targets } = JSON.parse((await semgate("languages --format json")).stdout);
  expect(targets.map(({ name }) => name)).toEqual(
    [...CODE_TARGETS, "go-client", "java-client", "python-client", "markdown", "typescript-client"].sort(),
  );
  expect(targets.filter(({ description }) => !description)).toEqual([]);
  expect((await semgate("languages")).stdout).toMatch(/^go +Go keys.*\n +package="semconv"/);
});

test("the output is the same with and without --v2, and from a package", async () => {
  const cwd = workspace();
  writeFiles(path.join(cwd, "model"), asFiles(LIBRARY));
  const packaged = await semgate("registry package -r model --v2 -o package", { cwd });
  expect(packaged.exit, packaged.stderr).toBe(0);
  for (const [target, flags] of [
    ["markdown", "-r model"],
    ["markdown", "-r package"],
    ["typescript-client", "-r model --v2"],
  ]) {
    const { exit, stderr } = await semgate(`registry generate ${flags} ${target} out`, { cwd });
    expect(exit, stderr).toBe(0);
    const read = (name) => [name, fs.readFileSync(path.join(cwd, "out", name), "utf8")];
    expect(Object.fromEntries(fs.readdirSync(path.join(cwd, "out")).map(read))).toEqual(
      await generated(target, LIBRARY),
    );
    fs.rmSync(path.join(cwd, "out"), { recursive: true });
  }
});

test("a parameter that is misspelt or of the wrong kind is named", async () => {
  const { exit, stdout, stderr } = await semgate("registry generate -r . go -D pakage=a -D incubating=no", {
    cwd: workspace(),
  });
  expect(exit).toBe(1);
  expect(stderr).toContain("no parameter `pakage`. Did you mean `package`?");
  expect(stdout + stderr).toContain('`incubating` must be true or false, not "no"');
});

test("--check fails on a page that is left over, but not on another run's folder", async () => {
  const cwd = workspace();
  writeFiles(path.join(cwd, "model"), asFiles(LIBRARY));
  for (const output of ["out", "out/other"]) await semgate(`registry generate -r model markdown ${output}`, { cwd });
  const check = () => semgate("registry generate -r model markdown out --check", { cwd });
  expect((await check()).exit).toBe(0);
  fs.copyFileSync(path.join(cwd, "out/README.md"), path.join(cwd, "out/gone.md"));
  const { exit, stdout, stderr } = await check();
  expect([exit, stdout + stderr]).toEqual([1, expect.stringContaining("out/gone.md is no longer generated")]);
});
