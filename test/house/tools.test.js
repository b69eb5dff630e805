import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { writeNewRule } from "../../src/scaffold/new-rule.js";
import { allRules } from "../../src/verdict/rules.js";
import { projectRoot, semgate, writeFiles } from "../support/workspace.js";
import { project, shop } from "./support.js";

const idsOf = ({ stdout }) => JSON.parse(stdout).findings.flatMap(({ id, waiver }) => (waiver ? [] : [id]));

test("policy new writes rules whose tests pass, and which fixtures and live check run", async () => {
  const config = 'registry = "model"\npolicies = ["policies"]\n';
  const { cwd, at } = project({ "semgate.toml": config });
  const run = (line) => semgate(line, { cwd });
  const write = (id, kind) => writeNewRule(id, kind, at("policies"), allRules());
  expect((await run("policy new short --on samples")).exit).toBe(0);
  write("no_ids", "definitions");
  write("briefs", "changes");
  const before = fs.readFileSync(at("policies/short.rego"), "utf8");
  for (const id of ["short", "unit_mismatch", "../up"]) expect(() => write(id, "changes")).toThrow(id);
  expect(fs.readFileSync(at("policies/short.rego"), "utf8")).toBe(before);

  const samples = JSON.stringify([{ attribute: { name: "shop.cart.id", value: "c-1042" } }]);
  writeFiles(at("policies/tests/all"), {
    ...shop("registry"),
    ...shop("baseline", { brief: "The basket." }),
    "samples.json": samples,
    "expected.yaml": "parameters: {short: {longest: 3}}\nfindings: [{id: no_ids}, {id: briefs}, {id: short}]",
  });
  expect(await run("policy test")).toMatchObject({ exit: 0, stdout: expect.stringContaining("7 passed") });

  const strict = `${config}[rules]\nshort = "violation"\n[parameters.short]\nlongest = 3\n`;
  writeFiles(cwd, { "samples.json": samples, "semgate.toml": strict });
  const live = await run("live-check --input-source samples.json --format json --format sarif=live.sarif");
  expect([live.exit, idsOf(live)]).toEqual([1, ["short"]]);
  expect(fs.readFileSync(at("live.sarif"), "utf8")).toContain("Backends cut long values off");
  writeFiles(cwd, { "semgate.toml": `${strict}[[waivers]]\nrule = "short"\nsubject = "shop.*"\nreason = "Known."\n` });
  expect((await run("live-check --input-source samples.json")).exit).toBe(0);
  expect(idsOf(await run("validate --format json"))).toEqual(["no_ids"]);
}, 60_000);

test("the example does what its README says", async () => {
  const run = (line) => semgate(line, { cwd: path.join(projectRoot, "examples/house-rules") });
  expect((await run("policy test")).exit).toBe(0);
  expect(idsOf(await run("validate --format json"))).toEqual([
    "team_changes_own_namespace",
    "compatibility_removed_attribute",
    "removed_before_deprecated",
  ]);
  expect(idsOf(await run("live-check --input-source samples.json --format json"))).toEqual(["no_email_addresses"]);
}, 60_000);
