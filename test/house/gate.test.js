import fs from "node:fs";
import { expect, test } from "vitest";
import { loadConfig } from "../../src/config/load-config.js";
import { diff } from "../../src/diff/diff.js";
import { runGate } from "../../src/gate/validate.js";
import { buildBundle } from "../../src/policy/bundle/build-bundle.js";
import { failureOf } from "../policy/support.js";
import { semgate, writeFiles } from "../support/workspace.js";
import { CLASS, project, RESTATED, rule, shop } from "./support.js";

const OWNER = rule(
  "semgate.house.has_owner",
  `import data.semgate.lib.definition
import data.semgate.lib.fixes

findings contains {
	"subject": definition.subject(it),
	"message": sprintf("%s (%s) has no %s.", [definition.title(it), it.brief, input.parameters.key]),
	"fix": fixes.answer("Give it one", [{"op": "set", "path": ["annotations", input.parameters.key], "value": "shop"}]),
} if {
	some it in definition.own("attribute")
	not it.annotations[input.parameters.key]
}`,
  { custom: "parameters: {key: {default: owner, description: The annotation.}}" },
);
const FOR_WEAVER = `package after_resolution
deny contains {"id": "weaver_style", "level": "information", "message": input.groups[0].id}`;
const POLICIES = {
  "policies/owner.rego": OWNER,
  "policies/restated.rego": rule("semgate.compatibility.restated", RESTATED, { level: "information", custom: CLASS }),
  "policies/weaver.rego": FOR_WEAVER,
};
const CONFIG = 'registry = "model"\npolicies = ["policies"]\n';
const OWNED = { annotations: { owner: "shop" } };

const CLASS_OF = { patch: "editorial", minor: "compatible", major: "breaking" };

const of = (id, { findings }) => findings.filter((finding) => finding.id === id);

test("a rule reads prose and annotations, and takes levels, parameters and waivers", async () => {
  const { judge, cwd } = project(POLICIES);
  const report = await judge();
  expect([report.passed, report.findings.map(({ id }) => id).sort()]).toEqual([false, ["has_owner", "weaver_style"]]);
  expect(of("has_owner", report)).toMatchObject([
    {
      message: "Attribute `shop.cart.id` (The cart.) has no owner.",
      location: { file: expect.stringMatching(/shop.yaml$/) },
    },
  ]);
  expect(of("has_owner", await judge({ rules: { has_owner: "information" } }))[0].level).toBe("information");
  expect(of("has_owner", await judge({ rules: { has_owner: "off" } }))).toEqual([]);
  expect(of("has_owner", await judge({ ruleSets: ["core"] }))).toHaveLength(1);
  const waivers = ["has_owner", "restated"].map((id) => ({ rule: id, subject: "shop.*", reason: "Old." }));
  const waived = await judge({ waivers });
  expect([waived.passed, of("waiver_unused", waived)]).toEqual([true, []]);

  writeFiles(cwd, shop("model", OWNED));
  expect(of("waiver_unused", await judge({ waivers }))).toHaveLength(1);
  expect(of("has_owner", await judge({ parameters: { has_owner: { key: "team" } } }))[0].message).toContain("no team.");
  expect((await failureOf(() => judge({ rules: { has_ownr: "off" } }))).text).toContain("Did you mean `has_owner`?");
});

test.each([
  ["[parameters.has_ownr]\nkey = 'a'", "semgate.toml:3", "Did you mean `has_owner`?"],
  ["[parameters.has_owner]\nkye = 'a'", "semgate.toml:4", "Did you mean `key`?"],
  ["[parameters.has_owner]\nkey = 1", "semgate.toml:4", "must be text, like its default, but is a number"],
  ["[parameters]\nkey = 'a'", "semgate.toml:4", "[parameters.<id of the rule>]"],
])("%j is refused", async (toml, place, words) => {
  const { options, at } = project({ ...POLICIES, "semgate.toml": CONFIG + toml });
  const failure = await failureOf(async () => {
    const { project: configured } = await loadConfig({ file: at("semgate.toml") });
    await runGate({ ...options, parameters: configured.parameters }, configured);
  });
  expect(failure).toEqual({ place, text: expect.stringContaining(words) });
});

test.each([
  [{ brief: "The basket." }, "editorial", "patch"],
  [{ brief: "The basket." }, "compatible", "minor"],
  [{ brief: "The basket." }, "breaking", "major"],
  [{ unit: "s" }, "editorial", "major"],
])("the edit %j, which a rule calls %s, needs a %s bump in the gate and the diff", async (edit, given, bump) => {
  const files = { ...POLICIES, ...shop("old", OWNED), ...shop("model", { ...OWNED, ...edit, version: "1.0.1" }) };
  const { judge, options, at } = project(files);
  const parameters = { restated: { class: given } };
  const report = await judge({ baseline: at("old"), parameters });
  expect([report.summary.version.needed_bump, report.passed]).toEqual([bump, bump === "patch"]);
  const { changes } = await diff({ ...options, baselines: [at("old")], parameters });
  expect(changes.map((change) => change.class)).toEqual([CLASS_OF[bump]]);
  expect(changes[0].rules.includes("restated")).toBe(given === "breaking");
});

test("publish and update follow a rule's class", async () => {
  const { cwd } = project({ ...POLICIES, ...shop("model", OWNED), "semgate.toml": CONFIG });
  const run = (line) => semgate(line, { cwd });
  for (const site of ["site", "open --public"]) expect((await run(`registry publish ${site}`)).exit).toBe(0);
  writeFiles(cwd, shop("model", { ...OWNED, brief: "The basket.", version: "1.0.1" }));
  for (const site of ["site", "open --public"]) {
    expect(await run(`registry publish ${site}`)).toMatchObject({ exit: 1, stdout: expect.stringContaining("major") });
  }
  writeFiles(cwd, shop("model", { ...OWNED, brief: "The basket.", version: "2.0.0" }));
  expect((await run("registry publish site")).exit).toBe(0);

  writeFiles(cwd, {
    "app/manifest.yaml": `schema_url: https://example.com/app/1.0.0
dependencies: [{schema_url: "https://example.com/shop/1.0.0", registry_path: site/shop-1.0.0.tar.gz}]`,
    "app/a.yaml": "imports: {metrics: [shop.orders]}",
  });
  expect(await run("registry update -r app")).toMatchObject({ exit: 1, stdout: expect.stringContaining("Restated.") });
}, 60_000);

test("a rule is in the catalogue and in SARIF, and its findings can be accepted and fixed", async () => {
  const { cwd, at, judge } = project({ ...POLICIES, "semgate.toml": CONFIG });
  const run = (line, env) => semgate(line, { cwd, env });
  const withoutCompiler = { SEMGATE_OPA: at("none"), SEMGATE_CACHE_DIR: at("cache") };
  expect((await run("explain has_owner", withoutCompiler)).stdout).toContain(
    '`key`: The annotation. The default is `"owner"`.',
  );
  expect((await run("rules --format markdown")).stdout).toContain(
    "### has_owner\n\nThe title of semgate.house.has_owner.",
  );
  const [{ tool, results }] = JSON.parse((await run("validate --format sarif")).stdout).runs;
  expect(tool.driver.rules.find(({ id }) => id === "has_owner").help.markdown).toContain("The reason for it.");
  expect(results.find(({ ruleId }) => ruleId === "has_owner").fixes).toHaveLength(1);
  const input = JSON.parse((await run("policy input --rule has_owner")).stdout);
  expect([input.parameters, input.registry.definitions.attribute["shop.cart.id"].brief]).toEqual([
    { key: "owner" },
    "The cart.",
  ]);
  await run("accept");
  expect((await judge({ accepted: at("semgate-accepted.json") })).passed).toBe(true);
  fs.rmSync(at("semgate-accepted.json"));
  expect((await run("fix")).exit).toBe(0);
  expect(fs.readFileSync(at("model/shop.yaml"), "utf8")).toMatch(/owner"?: "?shop/);
}, 60_000);

test("a bundle holds both forms with their metadata, and needs no compiler", async () => {
  const { judge, options, at, cwd } = project({ ...POLICIES, ...shop("old", { brief: "The basket." }) });
  fs.writeFileSync(at("acme.tar.gz"), (await buildBundle({ policies: options.policies })).archive);
  const bundled = { policies: [at("acme.tar.gz")], opa: at("none") };
  const baseline = at("old");
  expect(await judge({ ...bundled, baseline })).toEqual(await judge({ baseline }));
  expect((await diff({ ...options, ...bundled, baselines: [baseline] })).summary.breaking).toBe(1);
  expect((await semgate("explain restated --policy acme.tar.gz", { cwd })).stdout).toContain("The reason for it.");
});
