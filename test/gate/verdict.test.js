import fs from "node:fs";
import path from "node:path";
import { Ajv } from "ajv";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { validate } from "../../src/gate/validate.js";
import { fitsPattern } from "../../src/verdict/waivers.js";
import { projectRoot, workspace, writeFiles } from "../support/workspace.js";
import { attributes, definitions, gate } from "./registries.js";

const REMOVAL = { "old/a.yaml": attributes("a.kept", "a.old.one"), "new/a.yaml": attributes("a.kept") };
const RULE = "compatibility_removed_attribute";
const waiver = { rule: RULE, subject: "a.old.*", reason: "Never sent." };
const ids = ({ findings }) => findings.map(({ id, waiver }) => (waiver ? `(${id})` : id));

describe("levels", () => {
  test.each([
    [{}, false],
    [{ failOn: "none" }, true],
    [{ rules: { [RULE]: "improvement" } }, true],
    [{ rules: { [RULE]: "improvement" }, failOn: "improvement" }, false],
    [{ rules: { [RULE]: "off" }, failOn: "information" }, true],
    [{ ruleSets: ["core", "naming"] }, true],
  ])("with %j a removal passes: %s", async (options, passed) => {
    expect((await gate(REMOVAL, options)).passed).toBe(passed);
  });

  test("--future makes a violation of a warning", async () => {
    const files = {
      "new/a.yaml": "groups: [{ id: span.a.b, type: span, stability: development, brief: A., attributes: [] }]",
    };
    expect((await gate(files)).passed).toBe(true);
    expect((await gate(files, { future: true })).passed).toBe(false);
  });

  test("nothing lets a registry pass that cannot be resolved", async () => {
    const files = { "new/a.yaml": definitions({ events: [{ name: "a.b", attributes: [{ ref: "a.gone" }] }] }) };
    const lenient = {
      failOn: "none",
      rules: { reference_unknown_attribute: "off" },
      waivers: [{ ...waiver, rule: "*", subject: "*" }],
    };
    const report = await gate(files, lenient);
    expect([report.passed, ids(report)]).toEqual([false, ["reference_unknown_attribute"]]);
  });

  test("a baseline that cannot be resolved stops the gate", async () => {
    await expect(gate({ ...REMOVAL, "old/a.yaml": "groups: 1" })).rejects.toThrow(/The baseline .* cannot be resolved/);
  });
});

describe("waivers", () => {
  test("a waived finding stays visible, through its last day", async () => {
    const report = await gate(REMOVAL, { waivers: [{ ...waiver, expires: "2030-01-31" }], today: "2030-01-31" });
    expect(report).toMatchObject({ passed: true, summary: { counts: { violation: 0, waived: 1 } } });
    expect(report.findings[0].waiver).toEqual({ kind: "waiver", reason: "Never sent.", expires: "2030-01-31" });
  });

  test("an expired waiver covers nothing, and is reported", async () => {
    const report = await gate(REMOVAL, { waivers: [{ ...waiver, expires: "2030-01-31" }], today: "2030-02-01" });
    expect([report.passed, ids(report)]).toEqual([false, [RULE, "waiver_expired"]]);
  });

  test("a waiver is unused only if its rule ran", async () => {
    const waivers = [{ ...waiver, subject: "b.*" }];
    expect(ids(await gate(REMOVAL, { waivers }))).toEqual([RULE, "waiver_unused"]);
    expect(ids(await gate(REMOVAL, { waivers, baseline: undefined }))).toEqual([]);
    expect(ids(await gate(REMOVAL, { waivers, rules: { [RULE]: "off" } }))).toEqual([]);
  });

  test("a pattern means what its regular expression does", () => {
    const text = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 });
    const property = fc.property(text("ab*"), text("ab"), (pattern, name) => {
      expect(fitsPattern(pattern, name)).toBe(new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(name));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe("the version bump", () => {
  const versions = (old, current) => ({
    "old/manifest.yaml": `schema_url: https://a.example/schemas/${old}`,
    "new/manifest.yaml": `schema_url: https://a.example/schemas/${current}`,
  });
  const one = (fields) => definitions({ attributes: [{ key: "a.b", stability: "development", ...fields }] });

  test.each([
    ["none", `# A comment.\n${one()}`, "1.4.1", "1.4.2"],
    ["patch", one({ note: "More words." }), "1.4.2", "1.4.3"],
    ["patch", one({ annotations: { owner: "us" } }), "1.4.2", "1.4.3"],
    ["minor", one({ type: "double" }), "1.4.3", "1.5.0"],
    ["minor", one({ stability: "stable" }), "1.4.3", "1.5.0"],
    ["minor", one({ type: { members: [{ id: "a", value: 1, stability: "stable" }] } }), "1.4.3", "1.5.0"],
    ["major", attributes("a.c"), "1.5.0", "2.0.0"],
  ])("%s, case %#", async (bump, file, tooSmall, enough) => {
    const run = (version) => gate({ "old/a.yaml": one(), "new/a.yaml": file, ...versions("1.4.2", version) });
    const refused = await run(tooSmall);
    expect(refused.summary.version).toEqual({ needed_bump: bump, baseline: "1.4.2", current: tooSmall });
    expect(refused.lines).toContain("version_bump_too_small file new/manifest.yaml:1");
    expect(ids(await run(enough))).not.toContain("version_bump_too_small");
  });

  test("waived breaks still need a major bump by the verdict, but a minor one passes", async () => {
    const minor = await gate({ ...REMOVAL, ...versions("1.4.2", "1.5.0") }, { waivers: [waiver] });
    expect([minor.passed, minor.summary.version.needed_bump]).toEqual([true, "major"]);
    expect((await gate({ ...REMOVAL, ...versions("1.4.2", "1.4.3") }, { waivers: [waiver] })).passed).toBe(false);
  });
});

test("the report follows its schema", async () => {
  const schema = JSON.parse(fs.readFileSync(path.join(projectRoot, "schemas/report.schema.json"), "utf8"));
  const { lines, root, ...report } = await gate(REMOVAL, { waivers: [waiver, { ...waiver, expires: "2001-01-01" }] });
  const ajv = new Ajv();
  expect(ajv.validate(schema, JSON.parse(JSON.stringify(report))), ajv.errorsText()).toBe(true);
});

test("a cache that is empty, filled or damaged gives one report, and an edit to the baseline shows", async () => {
  const cache = workspace();
  vi.stubEnv("SEMGATE_CACHE_DIR", cache);
  onTestFinished(() => vi.unstubAllEnvs());
  const root = workspace(REMOVAL);
  const run = () => validate({ registry: path.join(root, "new"), baseline: path.join(root, "old") });
  const cold = await run();
  expect(await run()).toEqual(cold);
  const entries = fs.readdirSync(cache, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(entries.length).toBeGreaterThan(1);
  for (const entry of entries) fs.truncateSync(path.join(entry.parentPath ?? entry.path, entry.name), 70);
  expect(await run()).toEqual(cold);
  writeFiles(root, { "old/a.yaml": REMOVAL["new/a.yaml"] });
  expect([cold.passed, (await run()).passed]).toEqual([false, true]);
});
