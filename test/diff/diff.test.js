import fs from "node:fs";
import path from "node:path";
import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { diff } from "../../src/diff/diff.ts";
import { stringifyJson } from "../../src/json/stringify.ts";
import { projectRoot } from "../support/workspace.js";
import { attribute, diffReleases, ferry, messages, renamedTo } from "./registries.js";

const metric = (fields) => ({
  name: "a.m",
  brief: "M.",
  instrument: "counter",
  unit: "s",
  stability: "stable",
  ...fields,
});

test("every sort of change is found, and the gate's rules say which break", async () => {
  expect(messages(await diff({ registry: ferry("1.1.0"), baselines: [ferry("1.0.0")] }))).toEqual([
    "Attribute `berth.code` added.",
    "Attribute `ferry.draught`: type changed from `int` to `double`.",
    "! Attribute `ferry.flag` removed.",
    "Attribute `ferry.fuel`, member `battery` added.",
    'Attribute `ferry.fuel`, member `cell` renamed to `battery`; value `"cell"` becomes `"battery"`.',
    "! Attribute `ferry.fuel`, member `coal` removed.",
    "Attribute `ferry.id`: brief changed.",
    "! Attribute `ferry.load`: type changed from `int` to `double`.",
    "Attribute `pier.code` renamed to `berth.code`.",
    "! Metric `ferry.crossing.duration`: unit changed from `s` to `min`.",
    "! Metric `ferry.crossing.duration`, attribute `ferry.fuel`: requirement level changed from `recommended` to `opt_in`.",
    "Metric `ferry.queue.duration` added.",
    "! Metric `ferry.wait` renamed to `ferry.queue.duration`; unit `ms` becomes `s`.",
    "! Span `ferry.crossing`: kind changed from `internal` to `client`.",
    "Span `ferry.crossing`, attribute `ferry.id`: requirement level changed from `recommended` to `required`.",
    "Event `ferry.docked` renamed to `ferry.moored`.",
    "Event `ferry.moored` added.",
    "Namespace `pier` added.",
  ]);
});

test("the JSON fits its schema, and a change points at its line, in the baseline for a removal", async () => {
  const baselines = [ferry("1.0.0"), ferry("1.0.0")];
  const report = JSON.parse(stringifyJson(await diff({ registry: ferry("1.1.0"), baselines, locateAll: true })));
  const fits = new Ajv().compile(JSON.parse(fs.readFileSync(path.join(projectRoot, "schemas/diff.schema.json"))));
  expect(fits(report), JSON.stringify(fits.errors)).toBe(true);
  const about = (name) => report.changes.find(({ subject }) => subject.name === name);
  expect(about("ferry.flag")).toMatchObject({
    rules: ["compatibility_removed_attribute"],
    location: { line: 5, baseline: true },
  });
  expect(about("pier.code").location.snippet).toContain("renamed_to: berth.code");
});

test("another syntax, another order and another folding are no change", async () => {
  const groups = `groups:
  - { id: metric.a.m, type: metric, metric_name: a.m, brief: M., instrument: counter, unit: s, stability: stable,
      attributes: [{ ref: a.y }, { ref: a.x }] }
  - id: registry.a
    type: attribute_group
    brief: A.
    attributes:
      - { id: a.y, type: int, brief: "Two\\nwords.\\n", stability: stable, examples: 1 }
      - { id: a.x, type: int, brief: A., stability: stable }`;
  const now = {
    attributes: [attribute("a.x"), attribute("a.y", { brief: "Two words.", examples: [1] })],
    metrics: [metric({ attributes: [{ ref: "a.x", requirement_level: "recommended" }, { ref: "a.y" }] })],
  };
  expect(messages(await diffReleases({ old: groups, now }))).toEqual([]);
});

test("what a signal or a refinement inherits is reported once, and what it sets itself is its own", async () => {
  const release = (type, unit, level) => ({
    attributes: [attribute("a.x", { type })],
    metrics: [metric({ unit, attributes: [{ ref: "a.x" }] })],
    metric_refinements: [{ id: "a.m.fine", ref: "a.m", attributes: [{ ref: "a.x", requirement_level: level }] }],
  });
  expect(
    messages(await diffReleases({ old: release("int", "s", "opt_in"), now: release("double", "h", "required") })),
  ).toEqual([
    "! Attribute `a.x`: type changed from `int` to `double`.",
    "! Metric `a.m`: unit changed from `s` to `h`.",
    "! Metric refinement `a.m.fine`, attribute `a.x`: requirement level changed from `opt_in` to `required`.",
  ]);
});

test("a deprecation can start, end, or name another successor", async () => {
  const obsoleted = { deprecated: { reason: "obsoleted", note: "Gone." } };
  const release = (...states) => ({
    attributes: [...states, {}, {}].map((state, index) => attribute(`a.n${index}`, state)),
  });
  const result = await diffReleases({
    old: release({}, obsoleted, renamedTo("a.n3")),
    now: release(obsoleted, {}, renamedTo("a.n4")),
  });
  expect(messages(result)).toEqual([
    "Attribute `a.n0` deprecated.",
    "Attribute `a.n1` no longer deprecated.",
    "Attribute `a.n2`: successor changed from `a.n3` to `a.n4`.",
  ]);
});

test("a new signal or enum is outlined with its parts, and a missing stability is none", async () => {
  const type = { members: [{ id: "p", value: 1, stability: "stable" }] };
  const old = "groups: [{ id: g, type: attribute_group, brief: G., attributes: [{ id: a.x, type: int, brief: A. }] }]";
  const now = {
    attributes: [attribute("a.x"), attribute("a.y", { type })],
    metrics: [metric({ attributes: [{ ref: "a.x" }] })],
  };
  expect((await diffReleases({ old, now })).changes).toMatchObject([
    { message: "Attribute `a.x`: stability changed from none to `stable`." },
    { after: { type: "enum", members: { p: 1 } } },
    { after: { unit: "s", attributes: { "a.x": "recommended" } } },
  ]);
  const [removal] = (await diffReleases({ old, now: { attributes: [attribute("b.y")] } })).changes;
  expect(removal.before).toEqual({ type: "int", brief: "A." });
});

test("`__proto__` is a name, and numbers keep their type and every digit", async () => {
  const release = (value, example) => `file_format: definition/2
attributes:
  - { key: __proto__, brief: A., stability: stable, type: { members: [{ id: constructor, value: ${value}, stability: stable }] } }
  - { key: a.d, brief: A., stability: stable, type: double, examples: [${example}] }`;
  const result = await diffReleases({
    old: release("9007199254740993", "1.0"),
    now: release("9007199254740995", "2.0"),
  });
  expect(messages(result)[0]).toBe(
    "! Attribute `__proto__`, member `constructor`: value changed from `9007199254740993` to `9007199254740995`.",
  );
  expect(stringifyJson(result.changes[1].after)).toBe("[2.0]");
});

test("--namespace keeps a namespace, and refuses one that does not exist", async () => {
  const only = (...namespaces) => diff({ registry: ferry("1.1.0"), baselines: [ferry("1.0.0")], namespaces });
  expect((await only("pier")).summary).toMatchObject({ renamed: 1, added: 1, breaking: 0 });
  await expect(only("fery")).rejects.toMatchObject({ help: "Did you mean `ferry`?" });
});

const KEYS = ["a.x", "a.y"];
const stability = fc.constantFrom("stable", "stable", "development");
const members = fc
  .tuple(fc.subarray(["p", "q"], { minLength: 1 }), fc.constantFrom("", "!"), stability)
  .map(([ids, mark, stability]) => ({ members: ids.map((id) => ({ id, value: id + mark, stability })) }));
const uses = fc
  .tuple(fc.subarray(KEYS), fc.constantFrom("required", "recommended", "opt_in"))
  .map(([keys, requirement_level]) => keys.map((ref) => ({ ref, requirement_level })));
const signals = (fixed, varied) =>
  fc.array(
    fc.record({ stability, ...varied }).map((fields) => ({ brief: "S.", ...fixed, ...fields })),
    { maxLength: 1, size: "max" },
  );
const registries = fc.record({
  attributes: fc.tuple(
    ...KEYS.map((key) =>
      fc
        .record({ type: fc.oneof(fc.constantFrom("int", "double"), members), stability })
        .map((fields) => attribute(key, fields)),
    ),
  ),
  metrics: signals(
    { name: "a.m" },
    { unit: fc.constantFrom("s", "h"), instrument: fc.constantFrom("counter", "gauge"), attributes: uses },
  ),
  spans: signals({ type: "a.s", name: { note: "s" } }, { kind: fc.constantFrom("client", "server"), attributes: uses }),
  events: signals({ name: "a.e" }, { attributes: uses }),
  attribute_groups: signals({ id: "a.g", visibility: "public" }, { attributes: uses }),
  entities: fc
    .tuple(stability, fc.shuffledSubarray(KEYS, { minLength: 1 }))
    .map(([stability, [first, ...rest]]) => [
      { type: "a.n", brief: "N.", stability, identity: [{ ref: first }], description: rest.map((ref) => ({ ref })) },
    ]),
});

test("each objection of the gate meets a change, and swapping the sides mirrors the diff", async () => {
  const mirror = { added: "removed", removed: "added" };
  const facts = ({ subject, attribute, member, field }, action, before, after) =>
    stringifyJson([subject, attribute, member, field, action, before, after]);
  const property = fc.asyncProperty(registries, registries, async (first, second) => {
    const [back, forth] = (await diffReleases({ first, second, again: first })).history;
    // An objection that met no change is listed without values.
    expect(forth.changes.filter(({ before, after }) => before === undefined && after === undefined)).toEqual([]);
    expect(back.changes.map((c) => facts(c, mirror[c.action] ?? c.action, c.after, c.before))).toEqual(
      forth.changes.map((c) => facts(c, c.action, c.before, c.after)),
    );
  });
  await fc.assert(property, { seed: 4, numRuns: 25 });
});
