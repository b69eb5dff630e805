import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { runGate } from "../../src/gate/validate.js";
import { fix, fixOfferer } from "../../src/index.js";
import { asFiles, attribute, metric, registryGroup } from "../support/registry.js";
import { semgate, workspace } from "../support/workspace.js";
import { edited, filesIn } from "./support.js";

const registryOf = (...groups) =>
  asFiles({ "a.yaml": { groups: [registryGroup("a", [attribute("a.till")]), ...groups] } });

/** Judges `groups` as unsaved text, and gives each offer with the groups that it would leave. */
async function offers(saved, groups) {
  const registry = workspace(registryOf(...saved));
  const unsaved = new Map([[path.join(registry, "a.yaml"), registryOf(...groups)["a.yaml"]]]);
  const run = await runGate({ registry, baseline: workspace(registryOf(...saved)), unsaved });
  const offer = fixOfferer({ registry: run.registry, baseline: await run.baseline(), unsaved });
  const found = run.report.findings.flatMap(offer);
  expect(filesIn(registry)).toEqual(registryOf(...saved));
  return found.map(({ title, isPreferred, edits }) => [title, isPreferred, parse(edits[0].after).groups.slice(1)]);
}

test("a changed unit and a misspelt name are choices, made on the unsaved text", async () => {
  const saved = [metric("a.count", [{ ref: "a.till" }])];
  expect(await offers(saved, [{ ...saved[0], unit: "s" }])).toEqual([["Change the unit back to `1`", false, saved]]);
  expect(await offers(saved, [metric("a.count", [{ ref: "a.til" }])])).toEqual([["Change to `a.till`", false, saved]]);
  const { unit, ...rest } = saved[0];
  expect(await offers(saved, [{ ...rest, unti: unit }])).toEqual([["Change to `unit`", false, saved]]);
});

test("an inherited attribute is made opt-in on the one signal", async () => {
  const common = registryGroup("common", [{ ref: "a.till" }]);
  const grown = (attributes) => [common, metric("a.count", attributes, { extends: "registry.common" })];
  expect(await offers([common, metric("a.count", [])], grown([]))).toEqual([
    ["Make `a.till` opt-in on metric `a.count`", false, grown([{ ref: "a.till", requirement_level: "opt_in" }])],
  ]);
});

const policy = (offer) => `package after_resolution
deny contains {"id": "house", "level": "violation", "message": "No owner.", "signal_type": "metric", "signal_name": group.metric_name, "fix": ${offer}} if {
  some group in input.groups
  group.type == "metric"
  not group.annotations.owner
}`;
const fixOf = (edit) => `{"version": 1, "title": "Name an owner", "edits": [${edit}]}`;
const OWNER = fixOf('{"op": "set", "path": ["annotations", "owner"], "value": "shop"}');
const withPolicy = (offer) => edited(fix, { ...registryOf(metric("a.count", [])), "house.rego": policy(offer) });

test("a Weaver policy offers a fix", async () => {
  const { files, report } = await withPolicy(OWNER);
  expect(parse(files["a.yaml"]).groups[1].annotations).toEqual({ owner: "shop" });
  expect(report.passed).toBe(true);
});

test.each([
  [fixOf('{"op": "set", "path": ["unit"]}'), "The rule's fix is malformed at `fix.edits.0`"],
  [OWNER.replace("1", "2"), "a later format needs a later semgate"],
  [fixOf('{"op": "set", "path": ["colour"], "value": 1}'), "The registry would not load"],
  [
    fixOf('{"op": "set", "path": ["unit"], "value": "s"}').replace("{", '{"keeps_meaning": true, '),
    "It would change the meaning",
  ],
])("a bad fix is refused with the reason: %#", async (offered, reason) => {
  const { edits, refused, report } = await withPolicy(offered);
  expect([edits, report.passed]).toEqual([[], false]);
  expect(refused).toMatchObject([{ reason: expect.stringContaining(reason) }]);
});

test("a fix that never clears its finding is an error", async () => {
  const endless = fixOf('{"op": "append", "path": ["brief"], "text": "."}');
  await expect(withPolicy(endless)).rejects.toThrow("The fix of house is still asked for after 12 rounds.");
});

test("the report counts the fixes, SARIF carries them, and --dry-run shows them", async () => {
  const files = registryOf(metric("a.count", [], { brief: "A count" }));
  const cwd = workspace(files);
  const line = files["a.yaml"].split("\n").indexOf("    brief: A count") + 1;
  const judged = await semgate("validate --format sarif=out.sarif", { cwd });
  expect(judged.stdout).toContain("1 finding can be fixed by `semgate fix`.");
  expect(JSON.parse(fs.readFileSync(path.join(cwd, "out.sarif"), "utf8")).runs[0].results[0].fixes).toMatchObject([
    {
      description: { text: "End the brief with a period" },
      artifactChanges: [
        {
          artifactLocation: { uri: "a.yaml" },
          replacements: [
            {
              deletedRegion: { startLine: line, startColumn: 1, endLine: line + 1, endColumn: 1 },
              insertedContent: { text: "    brief: A count.\n" },
            },
          ],
        },
      ],
    },
  ]);
  const dry = await semgate("fix --dry-run", { cwd });
  expect(dry.stdout).toMatch(/^--- a\/a\.yaml\n\+\+\+ b\/a\.yaml\n.*^- {4}brief: A count\n\+ {4}brief: A count\.\n/ms);
  expect(filesIn(cwd)).toMatchObject(files);
  expect(await semgate("fix", { cwd })).toMatchObject({
    exit: 0,
    stdout: expect.stringContaining("Fixed 1 finding in 1 file."),
  });
  expect(filesIn(cwd)).toMatchObject(registryOf(metric("a.count", [])));
});
