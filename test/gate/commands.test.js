import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { validate } from "../../src/gate/validate.js";
import { rulesMarkdown } from "../../src/report/rule-reference.js";
import { allRules } from "../../src/verdict/rules.js";
import { cliPath, projectRoot, semgate, workspace, writeFiles } from "../support/workspace.js";
import { attributes } from "./registries.js";

test("docs/rules.md is current", () => {
  const page = fs.readFileSync(path.join(projectRoot, "docs/rules.md"), "utf8");
  expect(page === rulesMarkdown(allRules()), "Run: node dist/cli.js rules --format markdown > docs/rules.md").toBe(
    true,
  );
});

test("every rule of the gate has its rationale, its examples and a test", () => {
  const rules = allRules().filter(({ set }) => ["naming", "stability", "compatibility", "otel"].includes(set));
  const isTested = ({ set, id }) => fs.existsSync(path.join(projectRoot, "policies", set, `${id}_test.rego`));
  expect(rules.length).toBeGreaterThan(0);
  expect(rules.filter((rule) => !(rule.description && rule.avoid && rule.prefer && isTested(rule)))).toEqual([]);
});

test("accepted findings pass wherever they move; new ones fail; fixed ones are reported", async () => {
  const cwd = workspace({
    "semgate.toml": 'registry = "model"',
    "model/a.yaml": attributes("one", "two"),
    "old/a.yaml": attributes("one", "two", "a.gone"),
  });
  const accepted = () => JSON.parse(fs.readFileSync(path.join(cwd, "semgate-accepted.json"), "utf8")).findings;
  expect((await semgate("accept --baseline old", { cwd })).stderr).toContain("Accepted 3 findings");

  writeFiles(cwd, { "model/a.yaml": attributes("three"), "model/b.yaml": attributes("two") });
  const { exit, stdout } = await semgate("validate --format json", { cwd: path.join(cwd, "model") });
  const seen = JSON.parse(stdout).findings.map(({ id, subject, waiver }) => [id, subject.name, waiver?.kind]);
  expect([exit, ...seen]).toEqual([
    1,
    ["naming_convention_attr_has_namespace", "three", undefined],
    ["naming_convention_attr_has_namespace", "two", "accepted"],
    ["accepted_finding_fixed", "../semgate-accepted.json", undefined],
  ]);

  await semgate("accept", { cwd });
  expect(accepted().map(({ subject }) => subject.name)).toEqual(["a.gone", "three", "two"]);
});

test("--watch answers a save by renaming, a new folder and a broken configuration", async () => {
  const cwd = workspace({ "model/a.yaml": attributes("a.b") });
  const child = spawn(
    process.execPath,
    [cliPath, "validate", "model", "--watch", "-f", "short", "-f", "json=model/out.json"],
    { cwd },
  );
  onTestFinished(() => child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const answer = async (text, edit) => {
    edit?.();
    await expect.poll(() => output, { timeout: 60_000 }).toContain(text);
  };
  await answer("Watching");
  for (const name of ["first", "second"]) {
    await answer(`\`${name}\` has no namespace`, () => {
      writeFiles(cwd, { "model/.saving": attributes(name) });
      fs.renameSync(path.join(cwd, "model/.saving"), path.join(cwd, "model/a.yaml"));
    });
  }
  await answer("`third` has no namespace", () => writeFiles(cwd, { "model/deep/er/b.yaml": attributes("third") }));
  await answer("error: semgate.toml:1", () => writeFiles(cwd, { "semgate.toml": "fail_on = 3" }));
  await answer("improvement", () =>
    writeFiles(cwd, { "semgate.toml": '[rules]\nnaming_convention_attr_has_namespace = "improvement"' }),
  );
});

test.each([
  ["shop", 0, "needs a minor version bump"],
  ["shop-breaking", 1, "Failed: 3 violations"],
])("examples/%s against the previous release", async (name, exit, text) => {
  const run = await semgate(`validate examples/${name} --baseline examples/shop-previous --fail-on information`);
  expect(run).toMatchObject({ exit, stdout: expect.stringContaining(text) });
});

test("a package serves as the baseline, and differs in nothing from its source", async () => {
  const folder = workspace();
  await semgate([
    "registry",
    "package",
    "-r",
    "examples/shop",
    "--v2",
    "--resolved-registry-uri",
    "resolved.yaml",
    "-o",
    folder,
  ]);
  const against = (name) => validate({ registry: path.join(projectRoot, "examples", name), baseline: folder });
  expect(await against("shop")).toMatchObject({ findings: [], summary: { version: { needed_bump: "none" } } });
  expect((await against("shop-breaking")).findings.map(({ id }) => id)).toContain("compatibility_metric_changed_unit");
});

test("policy input prints the normalized document, and the changes since a baseline", async () => {
  const printed = (more) => semgate(`policy input examples/shop-breaking --stage ${more}`);
  const { registry, changes } = JSON.parse((await printed("changes -b examples/shop-previous")).stdout);
  expect(changes.find(({ field }) => field === "unit")).toMatchObject({
    path: ["metric", "shop.checkout.duration"],
    before: "s",
    after: "ms",
  });
  expect(JSON.parse((await printed("normalized")).stdout)).toEqual(registry);
  expect(await printed("changes")).toMatchObject({ exit: 2, stderr: expect.stringContaining("needs a baseline") });
});
