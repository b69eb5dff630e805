import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { cliPath, semgate, writeFiles } from "../support/workspace.js";
import { editable, request } from "./support.js";

const PATIENCE = { timeout: 60_000 };

test("serve takes Weaver's keys, follows edits, and outlasts a broken one", async () => {
  const { folder, edit } = editable();
  writeFiles(folder, {
    ".weaver.toml":
      '[registry]\npath = "model"\n[policy]\nskip = true\n[serve]\nbind = "127.0.0.1:0"\ncors_origins = "*"',
    "model/broken.rego": "this is no Rego",
  });
  const child = spawn(process.execPath, [cliPath, "serve"], { cwd: folder });
  onTestFinished(() => child.kill());
  let said = "";
  child.stderr.on("data", (text) => {
    said += text;
  });
  await expect.poll(() => said, PATIENCE).toMatch(/^Serving model at http:\/\/127\.0\.0\.1:\d+\/\n/);
  const get = (route) => request(/http\S+/.exec(said)[0] + route);
  const brief = async () => (await get("api/v1/registry/attribute/parcel.id")).json.brief;
  const trouble = async () => (await get("data/status.json")).json.trouble?.[0].message;
  expect((await get("health")).headers["access-control-allow-origin"]).toBe("*");

  edit("model/attributes.yaml", "The number on the label.", "Reworded.");
  await expect.poll(brief, PATIENCE).toBe("Reworded.");
  edit("platform/attributes.yaml", "platform.region", "platform.zone");
  await expect.poll(trouble, PATIENCE).toContain("platform.region");
  expect(await brief()).toBe("Reworded.");
  edit("platform/attributes.yaml", "platform.zone", "platform.region");
  await expect.poll(trouble, PATIENCE).toBeUndefined();
});

test("a registry that does not resolve is neither served nor exported", async () => {
  const { folder, edit } = editable();
  edit("model/signals.yaml", "ref: depot.name", "ref: depot.nmae");
  for (const words of ["--bind 127.0.0.1:0", "--export site"]) {
    const { exit, stderr } = await semgate(`serve -r model ${words}`, { cwd: folder });
    expect([exit, stderr]).toEqual([1, expect.stringContaining("depot.nmae")]);
  }
  expect(fs.existsSync(path.join(folder, "site"))).toBe(false);
});

test("the script that every command reads holds no library of the servers, and no part of the page", () => {
  const program = fs.readFileSync(path.join(path.dirname(cliPath), "program.js"), "latin1");
  expect(
    program.match(/node_modules\/(hono|@hono|@modelcontextprotocol|zod|preact)\/|src\/explorer\/page\//),
  ).toBeNull();
});
