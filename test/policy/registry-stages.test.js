import path from "node:path";
import { expect, test } from "vitest";
import { loadData } from "../../src/policy/data-files.js";
import { runRegistryStages } from "../../src/policy/judge-registry.js";
import { loadCustomPolicies } from "../../src/policy/load-policies.js";
import { workspace } from "../support/workspace.js";
import { failureOf, placeOf, policiesOf, registryOf, SHOP } from "./support.js";

const denying = (stage, id, condition) =>
  `package ${stage}\ndeny contains {"id": "${id}", "level": "violation", "message": "m"} if ${condition}\n`;
const WITHOUT_CART = SHOP.replace(/ {6}- id: shop.cart.id[\s\S]*?\[c1\]\n/, "");

test("each stage sees what Weaver shows it, and .rego files in the registry count once", async () => {
  const registry = await registryOf({
    "shop.yaml": WITHOUT_CART,
    "before.rego": denying("before_resolution", "before", "input.groups[_].attributes[_].ref"),
    "after.rego": denying(
      "after_resolution",
      "after",
      '{ data.semconv.attributes == {"shop.method"}; not data.groups }',
    ),
    "compare.rego": denying(
      "comparison_after_resolution",
      "compare",
      '"shop.cart.id" in data.semconv.baseline_attributes',
    ),
  });
  const policies = await loadCustomPolicies({ registry: registry.checkout, policies: [registry.checkout.path] });
  const found = await runRegistryStages(policies, { registry, baseline: await registryOf({ "shop.yaml": SHOP }) });
  expect(found.map(({ violation, provenance, finding }) => [violation.id, provenance, placeOf(finding)])).toEqual([
    ["before", path.join(registry.checkout.path, "shop.yaml"), "shop.yaml:1"],
    ["after", registry.checkout.path, "after.rego:2"],
    ["compare", registry.checkout.path, "compare.rego:2"],
  ]);
  expect(await runRegistryStages(policies, { registry })).toHaveLength(2);
});

test("a policy for the other document version is an error, unless it pins its own", async () => {
  const registry = await registryOf({ "shop.yaml": SHOP });
  const one = denying("after_resolution", "one", "count(data.semconv.registry_groups) > 0");
  const two = denying("after_resolution", "two", 'object.get(input, ["registry", "metrics"], false)');
  const mixed = await policiesOf({ "one.rego": one, "two.rego": two });
  expect(await failureOf(() => runRegistryStages(mixed, { registry }))).toEqual({
    place: "two.rego:2",
    text: expect.stringContaining("Pass --v2"),
  });
  expect((await failureOf(() => runRegistryStages(mixed, { registry, v2: true }))).place).toBe("one.rego:2");
  const pinned = await policiesOf({ "one.rego": one, "two.rego": `# semgate:document v2\n${two}` });
  expect((await runRegistryStages(pinned, { registry })).map(({ violation }) => violation.id)).toEqual(["one", "two"]);
});

test("a finding is located by whatever it names", async () => {
  const policies = await policiesOf({ "a.rego": "package after_resolution\ndeny contains data.finding" });
  const registry = await registryOf({ "shop.yaml": SHOP });
  const baseline = await registryOf({ "old.yaml": SHOP.replace("shop.cart.id", "shop.basket.id") });
  const current = (fields) => ({ id: "a", level: "violation", message: "m", ...fields });
  const legacy = (group, attr) => ({ type: "semconv_attribute", id: "a", category: "c", group, attr });
  for (const [finding, subject, place] of [
    [current({ context: { attribute_key: "shop.cart.id" } }), "attribute shop.cart.id", "shop.yaml:6"],
    [current({ context: { attribute: "shop.cart.id", field: "examples" } }), "attribute shop.cart.id", "shop.yaml:10"],
    [
      current({ context: { attribute_key: "shop.method", member_id: "card" } }),
      "attribute shop.method",
      "shop.yaml:16",
    ],
    [
      current({ signal_type: "metric", signal_name: "shop.orders", context: { field: "unit" } }),
      "metric shop.orders",
      "shop.yaml:22",
    ],
    [current({ context: { metric: "shop.orders", attr: "shop.method" } }), "metric shop.orders", "shop.yaml:25"],
    [current({ context: { culprit: "shop.method" } }), "attribute shop.method", "shop.yaml:11"],
    [current({ message: "Nobody owns shop.cart.id." }), "attribute shop.cart.id", "shop.yaml:6"],
    [current({ context: { attribute_key: "shop.basket.id" } }), "attribute shop.basket.id", "old.yaml:6 baseline"],
    [legacy("registry.shop", "shop.basket.id"), "attribute shop.basket.id", "old.yaml:6 baseline"],
    [legacy("registry.shop", "shop.method"), "attribute shop.method", "shop.yaml:11"],
    [legacy("metric.shop.orders", ""), "metric shop.orders", expect.stringMatching(/^shop.yaml:1[79]$/)],
    [
      {
        type: "advice",
        advice_type: "a",
        advice_level: "improvement",
        message: "m",
        advice_context: { group: "registry.shop" },
      },
      "group registry.shop",
      "shop.yaml:2",
    ],
  ]) {
    const data = [workspace({ "finding.json": JSON.stringify(finding) })];
    const [{ finding: located }] = await runRegistryStages(policies, { registry, baseline, data });
    const where = placeOf(located) + (located.location.baseline ? " baseline" : "");
    expect([Object.values(located.subject).join(" "), where]).toEqual([subject, place]);
  }
});

test("a preprocessor and data files feed the rules, and print() names its place", async () => {
  const lines = [];
  const rego = denying(
    "after_resolution",
    "fed",
    '{ print("sizes", data.sizes, data.absent); data.teams.shop.size == 3 }',
  );
  const policies = await policiesOf({ "a.rego": rego }, { print: (line) => lines.push(line) });
  const folder = workspace({
    "data/teams/shop.yaml": "size: 3",
    "sizes.jq": "{sizes: [., $baseline] | map(.groups | length)}",
    "list.jq": ".groups",
  });
  const registry = await registryOf({ "shop.yaml": SHOP });
  const run = (name) =>
    runRegistryStages(policies, {
      registry,
      baseline: registry,
      data: [`${folder}/data`],
      preprocessor: `${folder}/${name}`,
    });
  expect(await run("sizes.jq")).toHaveLength(1);
  expect(lines).toEqual([expect.stringMatching(/a\.rego:2:\d+: sizes \[2, 2\] <undefined>$/)]);
  expect((await failureOf(() => run("list.jq"))).text).toContain("list.jq must give one object");
});

test("data lies under its path, and nothing is overwritten or passed over in silence", async () => {
  const folder = workspace({
    "a/x.json": '{"k": 1}',
    "a/deep/__proto__.yml": "k: 2",
    "b/x.yaml": "k: 3",
    "c/bad.json": '{\n"k" 1}',
    "d/a.txt": "",
  });
  expect(JSON.stringify(loadData([`${folder}/a`]))).toBe('{"deep":{"__proto__":{"k":2}},"x":{"k":1}}');
  expect(loadData([`${folder}/*.yaml`])).toEqual({ b: { x: { k: 3 } } });
  const failure = (...names) => failureOf(() => loadData(names.map((name) => `${folder}/${name}`)));
  expect((await failure("a/x.json", "b/x.yaml")).text).toContain("`data.x.k`");
  expect((await failure("c")).place).toBe("bad.json:2");
  expect((await failure("d")).text).toContain("holds no .json");
  expect((await failure("e")).text).toContain("does not exist");
});
