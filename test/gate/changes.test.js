// The Rego tests judge made-up changes. These follow real files through the comparison to a finding and its line.
import { expect, test } from "vitest";
import { definitions, gate } from "./registries.js";

const groups = (...list) =>
  `groups:\n${list.map((group) => `  - ${JSON.stringify({ stability: "stable", brief: "Text.", ...group })}\n`).join("")}`;
const int = (id, more) => ({ id, type: "int", stability: "stable", brief: "Text.", ...more });
const catalogue = { id: "registry.a", type: "attribute_group", attributes: [int("a.x"), int("a.y")] };
const span = (name, more) => ({ id: `span.${name}`, type: "span", span_kind: "client", ...more });
const compared = (old, now, more) =>
  gate({ "old/a.yaml": old, "new/a.yaml": now, ...more }, { ruleSets: ["compatibility"] });

test("a span that extends another is a span, and its removal points at its line", async () => {
  const parent = span("a.db", { attributes: [{ ref: "a.x" }] });
  const { lines, summary } = await compared(
    groups(catalogue, parent, span("a.sql", { extends: "span.a.db" })),
    groups(catalogue, parent),
  );
  expect(lines).toEqual(["compatibility_refinement_missing a.sql old/a.yaml:4"]);
  expect(summary.version.needed_bump).toBe("major");
});

test("what a stable signal inherits from an unstable one is judged as its own", async () => {
  const release = (...refs) =>
    groups(
      catalogue,
      span("a.db", { stability: "development", attributes: refs.map((ref) => ({ ref })) }),
      span("a.sql", { extends: "span.a.db" }),
    );
  expect((await compared(release("a.x", "a.y"), release("a.x"))).lines).toEqual([
    "compatibility_span_dropped_attributes a.sql old/a.yaml:3",
  ]);
});

test("one edit of a shared group is one cause, and the same edit in two places is two", async () => {
  const refs = (requirement_level) => [{ ref: "a.x", requirement_level }];
  const shared = (level) =>
    groups(
      catalogue,
      { id: "common", type: "attribute_group", attributes: refs(level) },
      span("a.one", { extends: "common" }),
      span("a.two", { extends: "common" }),
    );
  const apart = (level) =>
    groups(catalogue, span("a.one", { attributes: refs(level) }), span("a.two", { attributes: refs(level) }));
  const causes = async (release) =>
    (await compared(release("required"), release("recommended"))).findings.map(({ cause }) => cause);
  expect(await causes(shared)).toHaveLength(2);
  expect(new Set(await causes(shared)).size).toBe(1);
  expect(new Set(await causes(apart)).size).toBe(2);
});

test("a lowered attribute leads the findings on its signals, and both sides of a collision share a cause", async () => {
  const release = (stability, ...more) =>
    definitions({
      attributes: [{ key: "a.x.y", stability }, ...more],
      events: [{ name: "a.e", attributes: [{ ref: "a.x.y" }] }],
    });
  const { findings } = await gate({ "old/a.yaml": release("stable"), "new/a.yaml": release("beta", { key: "a.x_y" }) });
  expect(findings.map(({ subject, cause, consequence }) => [subject.name, cause, consequence ?? false])).toEqual([
    ["a.x.y", "attribute a.x.y stability", false],
    ["a.x.y", "attribute a_x_y constant", true],
    ["a.x_y", "attribute a_x_y constant", false],
    ["a.e", "attribute a.x.y stability", true],
  ]);
});

test("an entity goes by its name, and a finding keeps the group id that it had before", async () => {
  const entity = (id, name) =>
    groups(catalogue, { id, type: "entity", name, attributes: [{ ref: "a.x", role: "identifying" }] });
  expect((await compared(entity("resource.a", "shop"), entity("entity.b", "shop"))).summary.version.needed_bump).toBe(
    "none",
  );
  expect((await compared(entity("resource.a", "shop"), entity("resource.a", "store"))).findings).toMatchObject([
    { id: "compatibility_entity_missing", subject: { name: "shop" }, formerly: [{ subject: { name: "resource.a" } }] },
  ]);
});

test("a field of a body is found at any depth, whatever it is called", async () => {
  const release = (type) => `groups:
  - id: event.a
    type: event
    name: a
    stability: stable
    body:
      id: a
      type: map
      requirement_level: required
      fields:
        - id: attributes
          type: map
          requirement_level: required
          fields:
            - { id: note, type: ${type}, requirement_level: required }
`;
  const { lines, findings } = await compared(release("int"), release("double"));
  expect(lines).toEqual(["compatibility_event_changed_body a new/a.yaml:15"]);
  expect(findings[0].change).toEqual({
    action: "changed",
    part: ["body", "fields", "attributes", "fields", "note"],
    field: "type",
    before: "int",
    after: "double",
  });
});

test("a second definition of an attribute is judged at its own line, and may give way to a reference", async () => {
  const release = (entry) => groups(catalogue, span("a.one", { attributes: [entry] }));
  const again = release(int("a.x", { type: "double" }));
  expect((await gate({ "new/a.yaml": again })).lines).toEqual([
    "stability_attribute_conflicting_types a.x new/a.yaml:3",
  ]);
  expect((await compared(release({ ref: "a.x" }), again)).lines).toEqual([
    "compatibility_span_changed_attributes a.one new/a.yaml:3",
  ]);
  expect((await compared(release(int("a.x", { brief: "Other." })), release({ ref: "a.x" }))).lines).toEqual([]);
});

test("an attribute may move into a dependency, but not change on the way", async () => {
  const manifest =
    "schema_url: https://example.com/app/dev\ndependencies: [{ schema_url: https://example.com/base/1.0.0, registry_path: ../base }]";
  const moved = (fields) =>
    compared(
      definitions({ attributes: [{ key: "a.x" }, { key: "a.y" }] }),
      definitions({ attributes: [{ key: "a.y" }] }),
      {
        "new/manifest.yaml": manifest,
        "base/manifest.yaml": "schema_url: https://example.com/base/1.0.0",
        "base/a.yaml": definitions({ attributes: [{ key: "a.x", ...fields }] }),
      },
    );
  expect((await moved({})).summary.version.needed_bump).toBe("none");
  expect((await moved({ type: "double" })).lines).toEqual([
    "compatibility_stable_attribute_changed_type a.x new/manifest.yaml:2",
  ]);
  expect((await moved({ annotations: { dependency_resolution: { exclude: true } } })).lines).toEqual([
    "compatibility_removed_attribute a.x old/a.yaml:3",
  ]);
});

test("a public group that becomes internal is removed", async () => {
  const release = (group) =>
    `${definitions({ attributes: [{ key: "a.x" }] })}attribute_groups:\n  - { id: a.g, attributes: [{ ref: a.x }], ${group} }\n`;
  const { lines } = await compared(
    release("visibility: public, stability: beta, brief: Text."),
    release("visibility: internal"),
  );
  expect(lines).toEqual(["compatibility_attribute_group_removed a.g old/a.yaml:5"]);
});

test("a component's findings point at its lines", async () => {
  const release = (
    value,
    events,
  ) => `${definitions({ attributes: [{ key: "a.x" }], events: [{ name: "a.one" }, { name: "a.two" }] })}component:
  name: shop
  resource:
    attributes: [{ ref: a.x, value: ${value} }]
  emits: { events: [${events}] }
`;
  expect((await compared(release(1, "a.*"), release(2, "a.one"))).lines).toEqual([
    "compatibility_component_changed_attributes shop new/a.yaml:10",
    "compatibility_component_changed_scope shop old/a.yaml:11",
  ]);
});

test("a span may gain an attribute, unless the rule against that is given a level", async () => {
  const files = {
    "old/a.yaml": groups(catalogue, span("a.one", { attributes: [{ ref: "a.x" }] })),
    "new/a.yaml": groups(catalogue, span("a.one", { attributes: [{ ref: "a.x" }, { ref: "a.y" }] })),
  };
  expect((await gate(files)).lines).toEqual([]);
  const strict = await gate(files, { rules: { compatibility_span_added_attributes: "violation" } });
  expect(strict).toMatchObject({ passed: false, summary: { version: { needed_bump: "minor" } } });
});

test("an attribute that an import or a refinement now leaves out is reported where it is left out", async () => {
  const metric = (name) => ({ name, attributes: [{ ref: "a.x" }, { ref: "a.y" }] });
  const manifest =
    "schema_url: https://example.com/app/dev\ndependencies: [{ schema_url: https://example.com/base/1.0.0, registry_path: ../base }]";
  const release = (imported, refined) => `${definitions({ metrics: [metric("a.own")] })}metric_refinements:
  - { id: a.fine, ref: a.own${refined} }
imports:
  metrics: [${imported}]
`;
  const { lines } = await compared(
    release("a.m", ""),
    release("{ name: a.m, attributes: [a.x] }", ", exclude_attributes: [a.y]"),
    {
      "old/manifest.yaml": manifest,
      "new/manifest.yaml": manifest,
      "base/manifest.yaml": "schema_url: https://example.com/base/1.0.0",
      "base/a.yaml": definitions({ attributes: [{ key: "a.x" }, { key: "a.y" }], metrics: [metric("a.m")] }),
    },
  );
  expect(lines).toEqual([
    "compatibility_metric_dropped_attributes a.fine new/a.yaml:5",
    "compatibility_metric_dropped_attributes a.m new/a.yaml:7",
  ]);
});
