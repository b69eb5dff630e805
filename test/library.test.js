import path from "node:path";
import { expect, test } from "vitest";
import * as semgate from "../dist/library/index.js";
import { projectRoot, workspace } from "./support/workspace.js";

const example = (name) => path.join(projectRoot, "examples", name);
const load = async (name) => (await semgate.loadRegistry(await semgate.openLocation(example(name)))).registry;

test("the built library judges and compares", async () => {
  const options = { registry: example("shop-breaking"), baseline: example("shop-previous") };
  expect((await semgate.validate(options)).findings.map(({ id }) => id)).toContain("compatibility_metric_changed_unit");
  const { changes } = await semgate.diff({ registry: options.registry, baselines: [options.baseline] });
  expect(changes.filter(({ breaking }) => breaking)).toHaveLength(2);
  await expect(semgate.validate({ registry: example("nowhere") })).rejects.toBeInstanceOf(semgate.SemgateError);
});

test("the built library judges as the configuration says", async () => {
  const settings = { registry: example("shop-breaking"), baseline: example("shop-previous") };
  const lines = Object.entries(settings).map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
  const from = workspace({
    "semgate.toml": [...lines, "[rules]", 'compatibility_removed_attribute = "off"'].join("\n"),
  });
  const { findings } = await semgate.validate(semgate.projectOptions(await semgate.loadConfig({ from })));
  expect(findings.map(({ id }) => id)).toEqual(["version_bump_too_small", "compatibility_metric_changed_unit"]);
});

test("the built library generates, packages and checks samples", async () => {
  const registry = await load("shop");
  const pages = await semgate.generateFiles(registry, "markdown");
  expect(pages.map(({ content }) => content).join()).toContain("shop.checkout.duration");
  expect(semgate.packageRegistry(registry).files["resolved.yaml"]).toContain("file_format: resolved/2.0");
  const report = await semgate.checkSamples(registry, [{ attribute: { name: "shop.unheard_of" } }]);
  expect(report.findings.map(({ id }) => id)).toContain("missing_attribute");
});
