import path from "node:path";
import v8 from "node:v8";
import vm from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { normalizedDocument } from "../../src/document/normalized.js";
import { Memory } from "../../src/files/memory.js";
import { runGate } from "../../src/gate/validate.js";
import { RULE_SETS } from "../../src/verdict/rules.js";
import { workspace, writeFiles } from "../support/workspace.js";
import { edit, edited, registry } from "./registry-edits.js";

const MANIFEST = `schema_url: https://shop.example/1.0.0
configuration: { allow_experimental_ref: true }
dependencies: [{ schema_url: "https://base.example/1.0.0", registry_path: ../base }]
`;
const textOf = (groups) => JSON.stringify({ groups }, null, 1);

/** Judges each text twice: building on the run before, and from nothing. */
function session(folder) {
  const [memory, unsaved] = [new Memory(), new Map()];
  const options = {
    registry: path.join(folder, "model"),
    baseline: path.join(folder, "before"),
    ruleSets: RULE_SETS,
    unsaved,
  };
  const type = (file, text) => {
    unsaved.set(path.join(folder, file), text);
    memory.forget(path.join(folder, file));
    return runGate({ ...options, source: { memory } });
  };
  const compare = async (file, text) => {
    const again = await type(file, text);
    const fresh = await runGate(options);
    expect(again.report).toEqual(fresh.report);
    if (fresh.registry) expect(normalizedDocument(again.registry)).toEqual(normalizedDocument(fresh.registry));
    return fresh;
  };
  return { type, compare };
}

test("after any edits, the findings are those of a fresh run", async () => {
  const [seen, resolved] = [new Set(), []];
  const holds = async (start, edits) => {
    const folder = workspace({
      "base/manifest.yaml": "schema_url: https://base.example/1.0.0\n",
      "model/manifest.yaml": MANIFEST,
      "before/manifest.yaml": MANIFEST,
      "before/core.yaml": textOf(start["model/core.yaml"]),
    });
    writeFiles(folder, Object.fromEntries(Object.entries(start).map(([file, groups]) => [file, textOf(groups)])));
    const [{ compare }, files] = [session(folder), { ...start }];
    for (const step of edits) {
      files[step.file] = edited(files[step.file], step);
      const run = await compare(step.file, textOf(files[step.file]));
      resolved.push(run.registry !== undefined);
      for (const { id } of run.report.findings) seen.add(id);
    }
  };
  const numRuns = Number(process.env.SEMGATE_TEST_RUNS ?? 5);
  await fc.assert(fc.asyncProperty(registry, fc.array(edit, { minLength: 20, maxLength: 20 }), holds), {
    seed: 15,
    numRuns,
    endOnFailure: true,
  });
  expect(resolved.filter(Boolean).length).toBeGreaterThan(resolved.length / 2);
  expect([...seen]).toEqual(
    expect.arrayContaining([
      "core_duplicate_attribute",
      "naming_convention_attribute_constant_collision",
      "naming_convention_attribute_namespace_collision",
      "deprecation_attribute_renamed_to_invalid",
      "entity_association_unknown_entity",
      "stability_metric_lower_stability_attribute",
      "dependency_experimental_ref",
      "otel_attribute_outside_registry",
    ]),
  );
}, 600_000);

test("a new name meets the old ones that it collides with, in either order", async () => {
  const defining = (id) =>
    textOf([
      {
        id: `registry.${id}`,
        type: "attribute_group",
        brief: "Some.",
        attributes: [{ id, type: "int", stability: "stable", brief: "One." }],
      },
    ]);
  const { compare } = session(workspace({ "model/old.yaml": defining("a.b.c"), "before/old.yaml": defining("a.b.c") }));
  const found = [];
  for (const name of ["x.y", "a.b", "a.b.c.d", "a.b_c", "x.y"]) {
    const { report } = await compare("model/new.yaml", defining(name));
    found.push(report.findings.map(({ subject }) => subject.name).sort());
  }
  expect(found).toEqual([[], ["a.b"], ["a.b.c"], ["a.b.c", "a.b_c"], []]);
});

test("memory stays flat over 1,000 edits", async () => {
  v8.setFlagsFromString("--expose-gc");
  const collect = vm.runInNewContext("gc");
  const used = () => {
    collect();
    return process.memoryUsage().heapUsed + process.memoryUsage().external;
  };
  const attribute = { id: "shop.typed", type: "int", stability: "stable", brief: "Typed." };
  const withNote = (note) =>
    textOf([{ id: "registry.shop", type: "attribute_group", brief: "Shop.", attributes: [{ ...attribute, note }] }]);
  const { type } = session(workspace({ "model/typed.yaml": "", "before/typed.yaml": withNote("") }));
  let early;
  for (let count = 0; count < 1000; count++) {
    // Were each of these kept, that would be 16 MB.
    await type("model/typed.yaml", withNote(`${count}${"x".repeat(20_000)}`));
    if (count === 200) early = used();
  }
  expect(used() - early).toBeLessThan(5_000_000);
});
