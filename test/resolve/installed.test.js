import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { loadRegistry, openLocation, validate } from "../../src/index.js";
import { asFiles, load, resolved, urlOf } from "../support/registry.js";
import { workspace, writeFiles } from "../support/workspace.js";
import { counter, key, v2 } from "./v2-files.js";

const on = (name, location, version) => ({ schema_url: urlOf(name, version), registry_path: location });
const installed = (at, name, dependencies = [], version = "1.0.0") => ({
  [`${at}/package.json`]: "{}",
  [`${at}/model/manifest.yaml`]: { schema_url: urlOf(name, version), dependencies },
  [`${at}/model/a.yaml`]: v2({ attributes: [key(`${name}.id`)] }),
});
const app = (location, version) => ({
  "apps/shop/manifest.yaml": { schema_url: urlOf("shop"), dependencies: [on("queue", location, version)] },
  "apps/shop/a.yaml": v2({ metrics: [counter("shop.sent", ["queue.id"])] }),
});
const at = { at: "apps/shop" };

test("a package is found in node_modules above the manifest", async () => {
  const { v2: document } = await resolved(
    { ...installed("node_modules/@acme/queue", "queue"), ...app("npm:@acme/queue[model]") },
    at,
  );
  expect(document.registry.metrics[0].attributes[0].provenance).toEqual({ source: urlOf("queue") });
});

test("a linked package finds its own dependencies beside its real folder", async () => {
  const folder = workspace(
    asFiles({
      ...installed("store/node_modules/queue", "queue", [on("pool", "npm:pool[model]")]),
      ...installed("store/node_modules/pool", "pool"),
      ...app("npm:queue[model]"),
    }),
  );
  fs.mkdirSync(path.join(folder, "node_modules"));
  fs.symlinkSync(path.join(folder, "store/node_modules/queue"), path.join(folder, "node_modules/queue"), "junction");
  expect((await loadRegistry(await openLocation(path.join(folder, "apps/shop")))).findings).toEqual([]);
});

test.each([
  ["npm:@acme/other[model]", "The package @acme/other is not installed"],
  ["npm:@acme/queue[models]", "has no `models`."],
  ["npm:@acme/queue@1.0.0[model]", "is not the name of a package."],
  ["npm:../queue", "is not the name of a package."],
  ["npm:@acme/queue[../..]", "may not hold `..`"],
])("%s is refused at its line", async (location, text) => {
  const { problems } = await load({ ...installed("node_modules/@acme/queue", "queue"), ...app(location) }, at);
  expect(problems).toEqual([expect.stringMatching(/^dependency_unavailable apps\/shop\/manifest.yaml:4:/)]);
  expect(problems[0]).toContain(text);
});

test("a baseline that rests on another version than the installed one cannot be judged", async () => {
  const folder = workspace(
    asFiles({
      ".gitignore": "node_modules\n",
      ...installed("node_modules/queue", "queue"),
      ...app("npm:queue[model]"),
    }),
  );
  const git = (line) =>
    execFileSync("git", ["-c", "user.name=T", "-c", "user.email=t@example.com", ...line.split(" ")], { cwd: folder });
  for (const line of ["init -q", "add .", "commit -qm first"]) git(line);
  const gate = () =>
    validate({ registry: path.join(folder, "apps/shop"), baseline: "HEAD", ruleSets: ["compatibility"] });
  expect((await gate()).passed).toBe(true);
  writeFiles(
    folder,
    asFiles({ ...installed("node_modules/queue", "queue", [], "1.1.0"), ...app("npm:queue[model]", "1.1.0") }),
  );
  await expect(gate()).rejects.toThrow(/is installed as https:\/\/example.com\/queue\/1.1.0/);
});
