// The packages and the lock file under fixtures/released were written by the first release.
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { documentV2, loadRegistry, openLocation, validate } from "../../src/index.js";
import { load } from "../support/registry.js";
import { projectRoot } from "../support/workspace.js";

const fixture = (file) => path.join(projectRoot, "test/fixtures/released", file);
const read = (file) => fs.readFileSync(fixture(file), "utf8");

test("a released package gives the document that it gave then", async () => {
  const { registry, findings } = await loadRegistry(await openLocation(fixture("package/package")));
  expect(findings).toEqual([]);
  expect(JSON.parse(JSON.stringify(documentV2(registry)))).toEqual(parse(read("package/document.yaml")));
});

test("a released package is a baseline that its own sources pass", async () => {
  const options = { registry: fixture("package/source/shop"), baseline: fixture("package/package") };
  const report = await validate({ ...options, ruleSets: ["compatibility"] });
  expect(report.findings).toEqual([]);
  expect(report.passed).toBe(true);
});

test("a released lock file opens the archive that it pins, and no other", async () => {
  const server = http.createServer((_, response) =>
    response.end(fs.readFileSync(fixture("lock/site/base-1.0.0.tar.gz"))),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  const files = Object.fromEntries(
    ["manifest.yaml", "a.yaml", "semgate.lock"].map((name) => [
      name,
      read(`lock/app/${name}`).replace(":18431", `:${server.address().port}`),
    ]),
  );
  const { registry, problems } = await load(files);
  expect(problems).toEqual([]);
  expect(documentV2(registry).registry.spans).toMatchObject([
    { type: "geo.find", attributes: [{ sampling_relevant: true }] },
  ]);
  const other = await load({ ...files, "semgate.lock": files["semgate.lock"].replace(/[\da-f]{64}/, "0".repeat(64)) });
  expect(other.problems).toEqual([expect.stringMatching(/^dependency_lock_mismatch /)]);
});
