import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { loadConfig } from "../../src/config/load-config.js";
import { validate } from "../../src/gate/validate.js";
import { initProject } from "../../src/scaffold/init-project.js";
import { namespaceFrom } from "../../src/scaffold/starter-registry.js";
import { definitions } from "../gate/registries.js";
import { definition, enter, failure } from "../source/fixtures.js";
import { semgate, workspace } from "../support/workspace.js";

const WORKFLOW = ".github/workflows/semgate.yml";
const POLICY = ["policies/id_on_metric.rego", "policies/id_on_metric_test.rego"];
const MANIFEST = "schema_url: https://example.com/1.0.0\n";

async function init(files, options, folder = ".") {
  enter(workspace(files));
  const result = await initProject(folder, options);
  const { project } = await loadConfig({ from: folder });
  return { ...result, project, written: result.written.map((file) => path.relative(folder, file)) };
}

test("a new project passes the gate without a finding, and its policy's tests", async () => {
  const parent = workspace();
  expect((await semgate(["init", "My Café-2"], { cwd: parent })).stdout).toContain("wrote    My Café-2/semgate.toml");
  const cwd = path.join(parent, "My Café-2");
  const [gate, tests] = await Promise.all([
    semgate("validate --format json", { cwd }),
    semgate("policy test", { cwd }),
  ]);
  expect([gate.exit, gate.stderr, JSON.parse(gate.stdout).findings]).toEqual([0, "", []]);
  expect(tests.exit, tests.stdout + tests.stderr).toBe(0);
  expect(tests.stdout).toContain("2 passed");
});

test("the examples in the configuration's comments are valid", async () => {
  await init({});
  const text = fs.readFileSync("semgate.toml", "utf8").replace(/^# (?=\[|\w+ = )/gm, "");
  fs.writeFileSync("semgate.toml", text);
  expect((await loadConfig()).project).toMatchObject({ baseline: "latest", waivers: [{ expires: "2030-12-31" }] });
});

test("a matter of style does not fail a new project, but a bad name does", async () => {
  const metric = { name: "a.count", brief: "No period" };
  const { project } = await init({ "model/a.yaml": definitions({ metrics: [metric, { name: "a.Bad" }] }) });
  const { findings } = await validate({ registry: project.registry, rules: project.rules });
  expect(findings.map(({ id, level }) => `${level} ${id}`)).toEqual([
    "improvement naming_convention_metric_brief_period",
    "violation naming_convention_metric_name",
  ]);
});

test("no file is replaced, and a second run writes nothing", async () => {
  const { written, kept } = await init({ "model/job.yaml": "mine", [WORKFLOW]: "mine" });
  expect(written).toEqual(["model/manifest.yaml", ...POLICY, "semgate.toml"]);
  expect(kept.map((file) => fs.readFileSync(file, "utf8"))).toEqual(["mine", "mine"]);
  expect((await initProject(".")).written).toEqual([]);
});

test.each([
  ["docs/telemetry", { "docs/telemetry/manifest.yaml": MANIFEST, "docs/telemetry/x/a.yaml": definition("a") }],
  ["model", { "model/http/a.yaml": definition("a"), "other/a.yaml": definition("a") }],
  ["a/b", { "a/b/x/a.yml": definition("a"), "a/b/y/b.yml": "file_format: definition/2\n" }],
  [
    "conventions",
    { "conventions/a.yaml": definition("a"), "test/a.yaml": definition("a"), "alerts/a.yaml": "groups:\n- name: a" },
  ],
  [".", { "a.yaml": definition("a") }],
])("the registry in %s is adopted", async (registry, files) => {
  const { adopted, written, project } = await init(files);
  expect([adopted, project.registry, written]).toEqual([registry, registry, [...POLICY, WORKFLOW, "semgate.toml"]]);
});

test("of several registries, one must be named", async () => {
  const files = { "a/manifest.yaml": MANIFEST, "b/manifest.yaml": MANIFEST };
  expect((await failure(init(files))).message).toBe("There are several registries here: a, b.");
  expect((await init(files, { registry: "b" })).project.registry).toBe("b");
});

test("a Weaver project keeps its registry, policies and document version", async () => {
  const { written, project } = await init({
    ".weaver.toml": '[registry]\npath = "defs"\n[policy]\npaths = ["rego"]\n',
    "defs/a.yaml": definition("a"),
    "rego/a.rego": "package after_resolution\n",
  });
  expect(written).toEqual([WORKFLOW, "semgate.toml"]);
  expect(project).toMatchObject({ registry: "defs", policies: ["rego"], v2: undefined });
});

test.each([
  ["package after_resolution\nall := input.groups", ["policies"], undefined],
  ["package after_resolution\nall := input.registry.metrics", ["policies"], true],
  ["package kubernetes", undefined, undefined],
])("a folder of policies that holds %j is left as it is", async (rego, policies, v2) => {
  const { written, project } = await init(
    { "model/a.yaml": definition("a"), "policies/a.rego": rego },
    { workflow: false },
  );
  expect([written, project.policies, project.v2]).toEqual([["semgate.toml"], policies, v2]);
});

test("the workflow runs only a semgate that the user named", async () => {
  const steps = (folder) => parse(fs.readFileSync(path.join(folder, WORKFLOW), "utf8")).jobs.semgate.steps;
  await init({});
  expect(steps(".").map(({ uses }) => uses)).toEqual([
    "actions/checkout@v4",
    undefined,
    "actions/checkout@v4",
    "./.semgate",
  ]);
  await init({ ".git/HEAD": "" }, { action: "acme/semgate@v1" }, "a: b");
  expect(steps("a: b").at(-1)).toEqual({ uses: "acme/semgate@v1", with: { config: "a: b/semgate.toml" } });
  expect((await failure(init({}, { action: "semgate" }))).help).toContain("owner/repository@ref");
});

test("any folder's name gives a namespace", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (name) =>
      /^[a-z][a-z\d]*(_[a-z][a-z\d]*)*$/.test(namespaceFrom(name)),
    ),
    { seed: 4 },
  );
});
