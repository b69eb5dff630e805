import path from "node:path";
import { describe, expect, test } from "vitest";
import { Int64 } from "../../src/json/value.js";
import { nameMatcher } from "../../src/live/advice/name-glob.js";
import { workspace } from "../support/workspace.js";
import {
  adviceOn,
  attribute,
  defining,
  event,
  group,
  idsOn,
  library,
  metric,
  refs,
  registryAt,
  registryOf,
  reportOn,
  resource,
  span,
} from "./support.js";

test("nested associations report only within the alternatives that hold", async () => {
  const entity = (name) =>
    group("entity", `entity.${name}`, { name, attributes: refs([`${name}.id`], [`${name}.name`]) });
  const registry = await registryOf([
    defining(...["a", "b", "c"].flatMap((name) => [`${name}.id`, `${name}.name`])),
    ...["a", "b", "c"].map(entity),
    group("event", "event.e.v", {
      name: "e.v",
      entity_associations: [{ all_of: ["a", { one_of: ["b", { all_of: ["a", "c"] }] }] }],
    }),
  ]);
  const lacking = async (values) => {
    const sample = event("e.v");
    await reportOn(registry, [resource(values), sample]);
    return adviceOn(sample).map(({ context }) => String(context.attribute_key ?? context.entity_type));
  };
  expect(await lacking({ "a.id": "1", "b.id": "1" })).toEqual(["a.name", "b.name"]);
  expect(await lacking({ "a.id": "1", "c.id": "1", "c.name": "n" })).toEqual(["a.name", "a.name"]);
  expect(await lacking({ "c.id": "1", "a.name": "n" })).toEqual(["b,a,c", "a.id"]);
});

test("the attributes of dependencies are known without an import, at any depth", async () => {
  const manifest = (name, dependency) =>
    JSON.stringify({
      schema_url: `https://example.com/${name}/1.0.0`,
      dependencies: dependency && [
        { schema_url: `https://example.com/${dependency}/1.0.0`, registry_path: `../${dependency}` },
      ],
    });
  const model = (...groups) => JSON.stringify({ groups });
  const folder = workspace({
    "app/manifest.yaml": manifest("app", "base"),
    "app/model.yaml": model(defining("app.id")),
    "base/manifest.yaml": manifest("base", "core"),
    "base/model.yaml": model(
      defining("base.id"),
      group("metric", "metric.base.load", { metric_name: "base.load", instrument: "gauge", unit: "1" }),
    ),
    "core/manifest.yaml": manifest("core"),
    "core/model.yaml": model(defining("core.host.name")),
  });
  const samples = [
    attribute("base.id", "x"),
    attribute("core.host.name", 1),
    attribute("core.host.nme"),
    metric("base.load", "gauge", "1"),
  ];
  const { findings } = await reportOn(await registryAt(path.join(folder, "app")), samples, {
    levels: { extends_namespace: "off" },
  });
  expect(findings.map(({ id, help }) => [id, help])).toEqual([
    ["missing_attribute", "Did you mean `core.host.name`?"],
    ["missing_metric", "The dependency `https://example.com/base/1.0.0` defines it: list it under `imports`."],
    ["type_mismatch", "Send its value as string."],
  ]);
});

test("pieces that share an evaluation keep their own values and signals", async () => {
  const large = new Int64(9007199254740993n);
  const samples = [
    span("client", { "library.book.format": "x" }, "a"),
    span("client", { "library.book.format": large }, "b"),
    span("client", { "library.book.format": "x" }, "c"),
  ];
  await reportOn(library, samples);
  const advice = samples.flatMap((sample) => sample.span.attributes[0].live_check_result.all_advice);
  expect(advice.map(({ signal_name, context }) => [signal_name, context.attribute_value])).toEqual([
    ["a", "x"],
    ["b", large],
    ["c", "x"],
  ]);
});

test("__proto__ and constructor are ordinary names", async () => {
  const samples = [attribute("__proto__", "x"), attribute("constructor", "x"), metric("toString", "gauge", "1")];
  const { statistics } = await reportOn(await registryOf([defining("constructor")]), samples);
  expect(Object.entries(statistics.seen_non_registry_attributes)).toEqual([["__proto__", 1]]);
  expect(statistics.seen_registry_attributes).toEqual({ constructor: 1 });
  expect(samples.map(idsOn)).toEqual([
    ["invalid_format", "missing_attribute", "missing_namespace"],
    ["missing_namespace"],
    ["invalid_format", "missing_metric"],
  ]);
});

describe("filters and overrides", () => {
  test("the first override sets the level that filters see, each within its scope", async () => {
    const samples = [
      attribute("library.loan.renewed"),
      span("client", { "library.loan.renewed": true }),
      attribute("tmp.x"),
    ];
    await reportOn(library, samples, {
      overrides: [
        { ids: ["not_stable"], level: "violation", signal_type: "span" },
        { level: "information", sample_names: ["library.*"] },
      ],
      filters: [{ min_level: "improvement" }, { exclude_samples: ["tmp.?"] }],
    });
    expect([idsOn(samples[0]), idsOn(samples[2])]).toEqual([[], []]);
    expect(samples[1].span.attributes[0].live_check_result.highest_advice_level).toBe("violation");
  });

  test.each([
    ["GET *", "GET /a/.b", true],
    ["a.{b,c*}", "a.cd", true],
    ["a.[!b]", "a.b", false],
    ["a.b", "axb", false],
    ["a\\{x\\}, (b)+", "a{x}, (b)+", true],
  ])("%s against %s", (glob, name, fits) => expect(nameMatcher([glob])(name)).toBe(fits));

  test.each(["a[", "a{b", "a}"])("%s is refused", (glob) => expect(() => nameMatcher([glob])).toThrow("malformed"));
});

test.each([false, true])("a deprecation in plain text is uncategorized (as Weaver: %s)", async (asWeaver) => {
  const attributes = [{ ...defining("a.b").attributes[0], deprecated: "Use `a.c`." }];
  const sample = attribute("a.b", "x");
  await reportOn(await registryOf([{ ...defining(), attributes }]), [sample], { asWeaver });
  expect(adviceOn(sample).map(({ context }) => context)).toEqual([
    { attribute_key: "a.b", deprecation_note: "Use `a.c`.", deprecation_reason: "uncategorized" },
  ]);
});
