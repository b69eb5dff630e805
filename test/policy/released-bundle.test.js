// Release 0.1.0 built house.tar.gz from the policies and the data beside it, and findings.json is what it found.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runRegistryStages } from "../../src/policy/judge-registry.js";
import { loadCustomPolicies } from "../../src/policy/load-policies.js";
import { loadRegistry } from "../../src/resolve/load-registry.js";
import { openLocation } from "../../src/source/open-location.js";
import { projectRoot } from "../support/workspace.js";
import { failureOf } from "./support.js";

const fixture = (name) => path.join(projectRoot, "test/fixtures/released/bundle", name);
const load = (options) => loadCustomPolicies({ policies: [fixture("house.tar.gz")], ...options });
const registryAt = async (name) => (await loadRegistry(await openLocation(fixture(name)))).registry;

test.each([
  ["its module, with no compiler", { opa: "no-such-opa" }],
  ["its Rego, compiled again for coverage", { coverage: true }],
])("a released bundle gives the same findings from %s", async (_, options) => {
  const [registry, baseline] = [await registryAt("registry"), await registryAt("baseline")];
  const found = await runRegistryStages(await load(options), { registry, baseline });
  const recorded = JSON.parse(fs.readFileSync(fixture("findings.json"), "utf8"));
  expect(recorded).toHaveLength(2);
  expect(found.map(({ violation }) => ({ type: "PolicyFinding", ...violation }))).toEqual(recorded);
});

test("a released bundle still names the line of a failure", async () => {
  const policies = await load({ opa: "no-such-opa" });
  policies.setData({ owners: { a: 1 } });
  const groups = [{ id: "registry.a", attributes: [{ name: "a" }, { name: "ab" }] }];
  expect(await failureOf(() => policies.evaluateEach("after_resolution", [{ groups }]))).toEqual({
    place: "house.rego:8",
    text: expect.stringContaining("`upper(1)` failed"),
  });
});
