import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { starterRegistry } from "../../src/scaffold/starter-registry.js";
import { commit, git, repository } from "../source/fixtures.js";
import { projectRoot, workspace } from "../support/workspace.js";

const action = parse(fs.readFileSync(path.join(projectRoot, "action.yml"), "utf8"));
const MODEL = starterRegistry("shop")["job.yaml"];

/** Runs the gate's step as a runner would, in a pull request against main. */
function runAction(cwd, inputs) {
  const step = action.runs.steps.find(({ id }) => id === "gate");
  const temporary = workspace({ output: "", summary: "" });
  const given = Object.entries(step.env).map(([name, value]) => [name, inputs[/inputs\.(\S+)/.exec(value)?.[1]] ?? ""]);
  const env = {
    ...process.env,
    ...Object.fromEntries(given),
    GITHUB_ACTION_PATH: projectRoot,
    GITHUB_BASE_REF: "main",
    GITHUB_OUTPUT: path.join(temporary, "output"),
    GITHUB_STEP_SUMMARY: path.join(temporary, "summary"),
    RUNNER_TEMP: temporary,
  };
  const run = spawnSync(step.run, { cwd, env, shell: "bash", encoding: "utf8" });
  const lines = fs.readFileSync(env.GITHUB_OUTPUT, "utf8").trim().split("\n");
  const outputs = Object.fromEntries(lines.map((line) => line.split("=")));
  return { ...run, outputs, summary: fs.readFileSync(env.GITHUB_STEP_SUMMARY, "utf8") };
}

function breakingPullRequest(folder, files = {}) {
  const cwd = repository({ [`${folder}/job.yaml`]: MODEL, ...files });
  git(cwd, "update-ref", "refs/remotes/origin/main", "HEAD");
  commit(cwd, { [`${folder}/job.yaml`]: MODEL.replaceAll("shop.job.id", "shop.job.number") });
  return cwd;
}

test("a breaking pull request fails, with annotations, a summary and outputs; inputs stay text", () => {
  const registry = '--a b; echo "$HOME"';
  const cwd = breakingPullRequest(registry);
  const { status, stdout, stderr, outputs, summary } = runAction(cwd, { registry, reports: "sarif=a b.sarif\n" });
  expect(status, stderr).toBe(1);
  expect(stdout).toMatch(/^::error .*shop\.job\.id/m);
  expect(summary).toContain("compatibility_removed_attribute");
  expect(Object.keys(outputs)).toEqual(Object.keys(action.outputs));
  expect(outputs).toMatchObject({ passed: "false", "needed-bump": "major" });
  expect(JSON.parse(fs.readFileSync(path.join(cwd, "a b.sarif"), "utf8")).version).toBe("2.1.0");
});

test("the baseline in semgate.toml comes before the pull request's", () => {
  const cwd = breakingPullRequest("sub/model", { "sub/semgate.toml": 'registry = "model"\nbaseline = "HEAD"' });
  expect(runAction(cwd, { config: "sub/semgate.toml" })).toMatchObject({ status: 0, outputs: { passed: "true" } });
});

test("a gate that cannot run does not pass, and says why in an annotation and in the summary", () => {
  const run = runAction(workspace(), { registry: "100%<b>gone" });
  expect(run).toMatchObject({ status: 2, outputs: { passed: "false" } });
  expect(run.stdout).toMatch(/^::error title=semgate could not run::.*100%25<b>gone/m);
  expect(run.summary).toMatch(/^## semgate could not run\n.*^ {4}[^\n]*100%<b>gone/ms);
});

test("the key of the cached build follows the source", () => {
  const script = fs.readFileSync(path.join(projectRoot, "action/plan-cache.mjs"), "utf8");
  const keyOf = (source) => {
    const empty = ["package.json", "package-lock.json", "schemas/a", "scripts/a", "output"].map((name) => [name, ""]);
    const cwd = workspace({ ...Object.fromEntries(empty), "action/plan.mjs": script, "src/cli/main.ts": source });
    spawnSync(process.execPath, ["action/plan.mjs"], { cwd, env: { ...process.env, GITHUB_OUTPUT: "output" } });
    return /^key=(.+)/.exec(fs.readFileSync(path.join(cwd, "output"), "utf8"))[1];
  };
  expect(new Set(["one", "one", "two"].map(keyOf)).size).toBe(2);
});

test("every input reaches the script, and no script holds an expression", () => {
  const passed = action.runs.steps.flatMap(({ env = {} }) => Object.values(env));
  for (const name of Object.keys(action.inputs)) expect(passed).toContain(`\${{ inputs.${name} }}`);
  for (const { run = "" } of action.runs.steps) expect(run).not.toContain("${{");
});
