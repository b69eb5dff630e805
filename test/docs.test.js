import fs from "node:fs";
import path from "node:path";
import glob from "fast-glob";
import { expect, test } from "vitest";
import { projectRoot } from "./support/workspace.js";

const pages = glob.sync(["README.md", "docs/*.md"], { cwd: projectRoot, absolute: true });
const proseOf = (file) => fs.readFileSync(file, "utf8").replace(/^```.*?^```/gms, "");
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
const anchorsIn = (file) => Array.from(proseOf(file).matchAll(/^#+ (.*)/gm), ([, heading]) => anchorOf(heading));

test("every link in the manual leads somewhere", () => {
  const broken = pages.flatMap((page) =>
    Array.from(
      proseOf(page)
        .replace(/`[^`\n]*`/g, "code")
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    )
      .filter(([, file, anchor]) => {
        const target = file ? path.resolve(path.dirname(page), file) : page;
        return !fs.existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
      })
      .map(([link]) => `${path.basename(page)} ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the README lists every page", () => {
  const readme = fs.readFileSync(path.join(projectRoot, "README.md"), "utf8");
  expect(glob.sync("docs/*.md", { cwd: projectRoot }).filter((page) => !readme.includes(page))).toEqual([]);
});
