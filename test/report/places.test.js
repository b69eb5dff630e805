import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { githubReport } from "../../src/report/github.ts";
import { gitlabReport } from "../../src/report/gitlab.ts";
import { junitReport } from "../../src/report/junit.ts";
import { markdownReport } from "../../src/report/markdown.ts";
import { repositoryPlacer } from "../../src/report/repository-place.ts";
import { sarifReport } from "../../src/report/sarif.ts";
import { pathBelow } from "../../src/source/path-below.ts";
import { enter } from "../source/fixtures.js";
import { workspace } from "../support/workspace.js";
import { finding, outcome } from "./samples.js";

const FORMATS = [githubReport, gitlabReport, junitReport, (each) => sarifReport(each, [])];

test("a report is the same from above the repository, at its top and inside the registry", () => {
  const root = workspace({ "repo/.git/HEAD": "", "repo/model/a.yaml": "" });
  enter(root);
  const [above, ...others] = [".", "repo", "repo/model"].map((folder) => {
    process.chdir(path.join(root, folder));
    const [registry, file] = ["repo/model", "repo/model/a.yaml"].map(
      (name) => path.relative(".", path.join(root, name)) || ".",
    );
    const findings = [
      finding({ subject: { kind: "file", name: file }, location: { file, line: 1, column: 1 } }),
      finding({ location: { file: "main:model/a.yaml", line: 2, column: 1, baseline: true } }),
    ];
    const judged = { ...outcome(findings, { registry }), remarks: [] };
    return [...FORMATS, markdownReport].map((render) => render(judged));
  });
  expect(others).toEqual([above, above]);
  expect(above[0].match(/file=[^,]*/g)).toEqual(["file=model/a.yaml", "file=model/a.yaml"]);
});

test("a submodule is a folder of the repository above it, and a link is followed", () => {
  enter(workspace({ ".git/HEAD": "", "conv/.git": "gitdir: ../.git/modules/conv\n", "conv/v2/a.yaml": "" }));
  fs.symlinkSync(path.resolve("conv/v2"), "model", "junction");
  expect(repositoryPlacer("model")({ file: "model/a.yaml" }).file).toBe("conv/v2/a.yaml");
  process.chdir("conv");
  expect(repositoryPlacer("v2")({ file: "v2/a.yaml" }).file).toBe("v2/a.yaml");
});

test("on Windows a path has forward slashes, any case, and nothing from another drive", () => {
  const below = (file) => pathBelow("C:\\Work", file, path.win32);
  const files = ["c:\\work\\model\\a.yaml", "C:\\Work\\..a", "D:\\Work\\a.yaml", "C:\\Worker"];
  expect(files.map(below)).toEqual(["model/a.yaml", "..a", undefined, undefined]);
});
