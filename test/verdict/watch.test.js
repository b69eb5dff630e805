import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { attributes } from "../gate/registries.js";
import { commit, git, repository } from "../source/fixtures.js";
import { cliPath, writeFiles } from "../support/workspace.js";

const manifest = (name, dependency) =>
  `schema_url: https://example.com/${name}/1.0.0\n` +
  (dependency
    ? `dependencies:\n  - schema_url: https://example.com/base/1.0.0\n    registry_path: ${dependency}\n`
    : "");

test("--watch sees .weaver.toml, a linked file, the baseline's ref and the baseline's dependency", async () => {
  const cwd = repository({ "model/a.yaml": attributes("a.b"), "next/a.yaml": attributes("next") });
  git(cwd, "branch", "base");
  const inside = path.join(cwd, "next");
  writeFiles(cwd, { ".weaver.toml": '[registry]\npath = "model"', "elsewhere/b.yaml": attributes("b.c") });
  fs.symlinkSync("../elsewhere/b.yaml", path.join(cwd, "model/b.yaml"));
  const child = spawn(process.execPath, [cliPath, "validate", "--watch", "-f", "short"], { cwd: inside });
  onTestFinished(() => child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const answer = async (text, edit) => {
    output = "";
    edit?.();
    await expect
      .poll(() => output.slice(Math.max(0, output.indexOf(text))), { timeout: 60_000 })
      .toSatisfy((rest) => rest.startsWith(text) && rest.includes("Watching"));
  };
  await answer("Took");
  await answer("`linked` has no namespace", () => writeFiles(cwd, { "elsewhere/b.yaml": attributes("linked") }));
  await answer("`next` has no namespace", () => writeFiles(cwd, { ".weaver.toml": '[registry]\npath = "next"' }));

  commit(cwd, { "next/gone.yaml": attributes("a.gone") });
  await answer("Took", () => fs.rmSync(path.join(inside, "gone.yaml")));
  await answer("`next` has no namespace", () => writeFiles(cwd, { "semgate.toml": 'baseline = "base"' }));
  await answer("`a.gone` was removed", () => git(cwd, "branch", "-f", "base", "main"));

  writeFiles(cwd, { "old/app/manifest.yaml": manifest("app", "../base"), "old/app/a.yaml": attributes("a.old") });
  await answer("cannot be resolved", () => writeFiles(cwd, { "semgate.toml": 'baseline = "old/app"' }));
  const base = { "old/base/manifest.yaml": manifest("base"), "old/base/a.yaml": attributes("c.d") };
  await answer("`a.old` was removed", () => writeFiles(cwd, base));
  await answer("cannot be resolved", () => writeFiles(cwd, { "old/base/a.yaml": "groups: [" }));
});
