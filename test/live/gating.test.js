import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { acceptProblems } from "../../src/live/accept.js";
import { mergeReports } from "../../src/live/merge.js";
import { liveHtmlReport } from "../../src/report/live/html.js";
import { workspace } from "../support/workspace.js";
import {
  attribute,
  event,
  metric,
  point,
  refs,
  registryV2,
  reportOn,
  resource,
  scope,
  span,
  summarize,
} from "./support.js";

const definitions = {
  attributes: { "shop.id": "string", "shop.tag": "template[string]", "service.name": "string" },
  spans: [{ type: "shop.sell", name: { templates: ["sell {shop.id}"] }, attributes: refs(["shop.id"], ["shop.tag"]) }],
  metrics: [
    { name: "shop.sales", attributes: refs([], ["shop.id"]) },
    { name: "shop.debug", requirement_level: "opt_in" },
    { name: "shop.old", deprecated: { reason: "obsoleted", note: "Gone." } },
  ],
  events: [{ name: "bank.paid" }],
};
const shop = await registryV2(definitions);
const sell = () => span("client", { "shop.id": "a", "shop.tag.x": "1", "shop.tag.y": "2" }, "sell a");
const sales = () => metric("shop.sales", "counter", "1", [point({ "shop.id": "a" }), point({})]);
const levels = { template_attribute: "off", recommended_attribute_not_present: "off" };
const problemsOf = async (registry, samples, options) =>
  summarize(await reportOn(registry, samples, { levels, ...options }));

describe("coverage", () => {
  test("counts each signal, and how many of its samples carried each attribute", async () => {
    const report = await reportOn(shop, [sell(), sales()], { expect: ["bank.*"] });
    const carried = (level, count) => ({ level, count });
    expect(report.coverage.signals).toEqual([
      {
        kind: "span",
        name: "shop.sell",
        count: 1,
        attributes: { "shop.id": carried("required", 1), "shop.tag": carried("recommended", 1) },
      },
      { kind: "metric", name: "shop.debug", count: 0 },
      { kind: "metric", name: "shop.sales", count: 2, attributes: { "shop.id": carried("recommended", 1) } },
      { kind: "event", name: "bank.paid", count: 0, expected: true },
    ]);
    expect(liveHtmlReport(report, [])).toMatch(/data-state="missing".*\n.*bank\.paid/);
  });

  test.each([
    [{ expect: ["shop.*"] }, ["expected_signal_not_seen shop.sales"]],
    [{ expect: ["span:*", "shop.debug"] }, ["expected_signal_not_seen shop.debug"]],
    [{ expect: ["shop.*"], minCoverage: 50 }, []],
    [{ minCoverage: 50 }, ["coverage_too_low coverage"]],
    [{ expect: ["shop.*"], levels: { ...levels, expected_signal_not_seen: "off" } }, []],
  ])("%j fails on %j", async (options, problems) => {
    expect(await problemsOf(shop, [sell()], options)).toEqual(problems);
  });

  test.each([
    [{ expect: ["shop.sale"] }, "The expected `shop.sale` names no span, metric or event"],
    [{ expect: ["shop.old"] }, "names no span, metric or event"],
    [{ minCoverage: 0.8 }, "a percentage from 1 to 100"],
  ])("%j is refused", (options, fault) => expect(reportOn(shop, [], options)).rejects.toThrow(fault));

  test.each([undefined, 60])("a signal that any receiver saw has come (minimum: %s)", async (minCoverage) => {
    const part = async (sample, options = { expect: ["*"], minCoverage }) => ({
      label: "r",
      report: await reportOn(shop, [sample], { levels, ...options }),
    });
    const parts = [await part(sell()), await part(sales())];
    expect(parts.map(({ report }) => report.passed)).toEqual([false, false]);
    expect(summarize(await mergeReports(parts))).toEqual(minCoverage ? [] : ["expected_signal_not_seen bank.paid"]);
    await expect(mergeReports([parts[0], await part(sell(), {})])).rejects.toThrow("different expected signals");
  });
});

test("accepted problems pass with all their repeats, and only in their own scope", async () => {
  const accepted = path.join(workspace({}), "accepted.json");
  const today = (name = "tills") => [scope(name), attribute("shop.id", 1), attribute("shop.id", 2)];
  const { count, report } = acceptProblems(await reportOn(shop, today()), accepted);
  expect([count, report.passed]).toEqual([1, true]);
  expect(JSON.parse(fs.readFileSync(accepted, "utf8")).findings).toMatchObject([{ context: { scope: "tills" } }]);
  const passes = async (samples) => (await reportOn(shop, samples, { accepted })).passed;
  expect(await passes([...today(), attribute("shop.id", 3)])).toBe(true);
  expect(await passes([...today(), attribute("shop.id", true)])).toBe(false);
  expect(await passes(today("other"))).toBe(false);
  expect(await problemsOf(shop, [sell()], { accepted })).toEqual([expect.stringMatching(/^accepted_finding_fixed /)]);
});

test("a coverage that is too low cannot be accepted", async () => {
  const { report } = acceptProblems(await reportOn(shop, [sell()], { minCoverage: 90 }), path.join(workspace({}), "a"));
  expect(report.passed).toBe(false);
});

describe("a component", async () => {
  const till = await registryV2({
    ...definitions,
    component: {
      brief: "b",
      resource: { attributes: [{ ref: "service.name", requirement_level: "required", value: "till" }] },
      instrumentation_scope: { name: "tills", attributes: refs(["shop.id"]) },
      emits: { spans: ["shop.*"], metrics: ["shop.sales", "shop.debug"] },
    },
  });
  const own = () => [resource({ "service.name": "till" }), scope("tills", { "shop.id": "a" })];

  test("passes with all that it states", async () => {
    expect(await problemsOf(till, [...own(), sell(), sales()])).toEqual([]);
  });

  test("is held to its resource, its scope, its signals and their names", async () => {
    const samples = [
      resource({}),
      resource({ "service.name": "other" }),
      scope("tills"),
      event("bank.paid"),
      scope("default"),
      span("client", { "shop.id": "a" }, "sell"),
    ];
    expect(await problemsOf(till, samples)).toEqual([
      "expected_signal_not_seen shop.sales",
      "required_attribute_not_present resource service.name",
      "required_attribute_not_present tills shop.id",
      "span_name_mismatch shop.sell",
      "undeclared_signal bank.paid",
      "unexpected_scope shop.sell",
      "unexpected_value resource service.name",
    ]);
    expect(await problemsOf(till, own(), { minCoverage: 0 })).toEqual([]);
  });
});
