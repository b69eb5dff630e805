import { describe, expect, test } from "vitest";
import { loadConfig } from "../../src/config/load-config.js";
import { Double, Int64 } from "../../src/json/value.js";
import { matcherWarnings } from "../../src/live/match/match.js";
import { sampleText } from "../../src/report/live/sample-text.js";
import { workspace } from "../support/workspace.js";
import {
  event,
  idsOn,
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

const shop = await registryV2({
  attributes: {
    "till.id": "string",
    "till.step": "string",
    "till.items": "int",
    "site.code": "string",
    "site.row": "int",
  },
  attribute_groups: [{ id: "site", attributes: refs(["site.code"], ["site.row"]) }],
  spans: [
    { type: "till.sale", kind: "internal", attributes: refs(["till.id", "till.step"], ["till.items"]) },
    { type: "till.refund", kind: "internal", attributes: refs(["till.id"]) },
  ],
  metrics: [{ name: "till.sales", attributes: refs([], ["till.step"]) }],
  events: [{ name: "till.opened", attributes: refs(["till.id"]) }],
});
const onSpans = (id, fields) => ({ id, sample_type: "span", ...fields });
const sale = onSpans("sale", { when: '"till.id" in attributes', signal: "till.sale" });
const infoOn = (sample) => Object.values(sample)[0].live_check_result.match_info;

test("a matcher wins over the guess, and holds the span to its whole definition", async () => {
  const samples = () => [span("server", { "till.id": "t", "site.code": "s" }), span("internal", { "till.id": "t" })];
  expect(summarize(await reportOn(shop, samples()))).toEqual([]);
  expect(summarize(await reportOn(shop, samples(), { matchers: [sale] }))).toEqual([
    "kind_mismatch till.sale",
    "recommended_attribute_not_present till.sale till.items",
    "required_attribute_not_present till.sale till.step",
    "unexpected_attribute till.sale site.code",
  ]);
});

test("the first signal stands, groups add up, and a group is strict if any matcher says so", async () => {
  const sample = span("internal", { "till.id": "t", "site.row": 1 });
  const matchers = [
    onSpans("refund", { signal: "till.refund", attribute_groups: ["site"] }),
    { ...sale, strict_attribute_groups: ["site"] },
  ];
  expect(summarize(await reportOn(shop, [sample], { matchers }))).toEqual([
    "required_attribute_not_present site site.code",
  ]);
  expect(infoOn(sample)).toMatchObject({
    signal: "till.refund",
    signal_matcher: "refund",
    attribute_groups: [],
    strict_attribute_groups: ["site"],
    entries: [{ ignored: false }, { matcher: "sale", ignored: true }],
  });
  expect(sampleText(sample, false)).toContain(
    "  refund -> signal: till.refund\n  refund -> attribute_groups: site\n  sale -> signal: till.sale (conflict, ignored)\n",
  );
});

test("every type of sample can be matched, and a metric keeps the signal of its name", async () => {
  const strict = (sample_type) => ({ id: sample_type, sample_type, strict_attribute_groups: ["site"] });
  const types = ["resource", "instrumentation_scope", "metric", "log", "span_link"];
  const matchers = [...types.map(strict), { id: "e", sample_type: "span_event", signal: "till.opened" }];
  const samples = [
    resource({}),
    scope("tills"),
    metric("till.sales", "counter", "1", [point({ "till.step": "a" }), point({ "till.step": "b" })]),
    event(""),
    { span_link: { attributes: [] } },
    { span_event: { name: "open", attributes: [] } },
  ];
  const { statistics } = await reportOn(shop, samples, { matchers, asWeaver: true });
  expect(statistics.advice_type_counts).toEqual({
    recommended_attribute_not_present: 6,
    required_attribute_not_present: 7,
  });
  expect(infoOn(samples[2])).toMatchObject({ signal: "till.sales", signal_matcher: null });
});

test("as Weaver, an attribute is known only through its sample's match, unless all are searched", async () => {
  const run = async (options) => {
    const samples = [span("internal", { "till.id": "t", "site.code": "s" }), span("internal", { "till.items": 1 })];
    await reportOn(shop, samples, { matchers: [{ ...sale, signal: "till.refund" }], asWeaver: true, ...options });
    return samples.map(({ span }) => [span, ...span.attributes].map((node) => idsOn({ node })));
  };
  expect(await run({})).toEqual([
    [["unexpected_attribute"], [], ["missing_attribute"]],
    [[], ["missing_attribute"]],
  ]);
  expect(await run({ searchAllAttributes: true })).toEqual([
    [["unexpected_attribute"], [], []],
    [[], []],
  ]);
});

describe("an expression", () => {
  const values = { n: 3, big: new Int64(2n ** 60n + 1n), d: new Double(2), list: ["a"], text: `${"a".repeat(50)}!` };
  const countsOf = async (sample_type, when) => {
    const points = [point({ same: 1, other: 1 }), point({ same: 1, other: 2 })];
    const samples = [resource({ service: "s" }), scope("tills"), span("client", values), event("")];
    const options = { matchers: [{ id: "m", sample_type, when }] };
    return (await reportOn(shop, [...samples, metric("m.m", "gauge", "s", points)], options)).statistics.matchers[0];
  };

  test.each([
    ["span", 'attributes["n"] + 1 == 4 && attributes["big"] % 2 == 1 && attributes["d"] / 4.0 == 0.5'],
    ["span", '"a" in attributes["list"] && kind == "client" && status.code == "unset" && name.matches("(?i)^WORK$")'],
    ["span", '!attributes["text"].matches("^(a+)+$") && !(attributes["none"] == 1 && false)'],
    ["span", 'resource.attributes["service"] == "s" && instrumentation_scope.version == "1.0"'],
    ["metric", 'attributes["same"] == 1 && !("other" in attributes) && unit == "s" && instrument == "gauge"'],
    ["log", 'event_name == "" && body == null && severity_number == null'],
    ["instrumentation_scope", 'name.startsWith("till")'],
  ])("on a %s: %s", async (type, when) => {
    expect(await countsOf(type, when)).toEqual({ id: "m", matched: 1, errors: 0, first_error: null });
  });

  test.each([
    ['attributes["none"] == 1', "No such key: none"],
    ['unit == "s"', "Unknown variable: unit"],
    ['name.matches("(")', "missing closing )"],
    ["name", "neither true nor false"],
  ])("that fails applies to nothing, with a warning: %s", async (when, cause) => {
    expect(matcherWarnings([await countsOf("span", when)])).toEqual([
      expect.stringMatching(
        new RegExp(`^The matcher \`m\` failed on 1 sample, first with: .*${cause.replace(")", "\\)")}`),
      ),
      "The matcher `m` applied to no sample.",
    ]);
  });
});

test.each([
  [[{ ...sale, when: "attributes[" }], "has a `when` that is not CEL"],
  [[{ ...sale, when: "has(body)" }], "has a `when` that is not CEL"],
  [[{ ...sale, signal: "till.sales" }], "names the span `till.sales`, which is not in the registry"],
  [[{ ...sale, attribute_groups: ["sites"] }], "names the attribute group `sites`"],
  [[{ ...sale, sample_type: "resource" }], "has a `signal`, which a sample of the type `resource` cannot have"],
  [[sale, sale], "is defined twice"],
])("a matcher that could never work is refused at the start: %j", async (matchers, fault) => {
  await expect(reportOn(shop, [], { matchers })).rejects.toThrow(`The matcher \`sale\` ${fault}`);
});

test("only Weaver's command needs the version 2 document for matchers", async () => {
  const v1 = { ...shop, v2: false };
  await expect(reportOn(v1, [], { matchers: [sale], asWeaver: true })).rejects.toThrow("needs the version 2 document");
  expect((await reportOn(v1, [span("internal", { "till.id": "t" })], { matchers: [sale] })).passed).toBe(false);
});

test.each([
  ["semgate.toml", "live_check"],
  [".weaver.toml", "live-check"],
])("%s gives matchers with their line, and a malformed one is refused", async (file, section) => {
  const load = (type) => {
    const folder = workspace({ [file]: `[[${section}.matchers]]\nid = "m"\nsample_type = "${type}"\n` });
    return loadConfig({ from: folder });
  };
  expect((await load("span")).project.live_check.matchers).toMatchObject([{ id: "m", location: { line: 2 } }]);
  await expect(async () => load("spans")).rejects.toThrow("spans");
});
