import { expect, test } from "vitest";
import { attributes, definitions, gate } from "./registries.js";

const groups = (...list) => `groups:\n${list.map((group) => `  - ${JSON.stringify(group)}\n`).join("")}`;
const shared = (id, fields) => ({ id, type: "attribute_group", brief: "Text.", ...fields });
const span = (id, fields) => ({
  id,
  type: "span",
  span_kind: "client",
  stability: "stable",
  brief: "Text.",
  ...fields,
});

const between = (before, after, more = {}) =>
  gate({
    "old/a.yaml": attributes("a.x"),
    "new/a.yaml": attributes("a.x"),
    "old/b.yaml": before,
    "new/b.yaml": after,
    ...more,
  });

test("a cut `extends` is reported where it was cut, and not in the group that still has the attribute", async () => {
  const top = shared("top", { attributes: [{ ref: "a.x" }] });
  const spans = ["span.a.one", "span.a.two"].map((id) => span(id, { extends: "middle" }));
  const before = groups(top, shared("middle", { extends: "top" }), ...spans);
  const { lines, findings } = await between(before, groups(top, shared("middle", { attributes: [] }), ...spans));
  expect(lines.filter((line) => line.startsWith("compatibility"))).toEqual([
    "compatibility_span_dropped_attributes a.one new/b.yaml:3",
    "compatibility_span_dropped_attributes a.two new/b.yaml:3",
  ]);
  expect(new Set(findings.flatMap(({ cause }) => cause ?? [])).size).toBe(1);
});

test("a dropped `ref_group` is reported at the signal, and a group's own loss at the group", async () => {
  const file = (group, used) =>
    definitions({
      attribute_groups: [
        { id: "g", visibility: "internal", stability: undefined, brief: undefined, attributes: group },
      ],
      events: [{ name: "a.done", attributes: used }],
    });
  const [ref, link] = [[{ ref: "a.x" }], [{ ref_group: "g" }]];
  const dropped = async (after) => (await between(file(ref, link), after)).lines.filter((it) => it.includes("dropped"));
  expect(await dropped(file(ref, []))).toEqual(["compatibility_event_dropped_attributes a.done new/b.yaml:5"]);
  expect(await dropped(file([], link))).toEqual(["compatibility_event_dropped_attributes a.done old/b.yaml:3"]);
});

async function importing(before, after) {
  const manifest =
    "schema_url: https://app.example/next\ndependencies:\n  - { schema_url: https://lib.example/1.0.0, registry_path: ../lib }\n";
  const imports = (lists) => `file_format: definition/2\nimports:\n  ${lists}\n`;
  const { lines } = await between(imports(before), imports(after), {
    "old/manifest.yaml": manifest,
    "new/manifest.yaml": manifest,
    "lib/manifest.yaml": "schema_url: https://lib.example/1.0.0\n",
    "lib/a.yaml": definitions({
      attributes: [{ key: "lib.one" }, { key: "lib.two" }],
      metrics: [{ name: "lib.calls", attributes: [{ ref: "lib.one" }, { ref: "lib.two" }] }, { name: "lib.size" }],
    }),
  });
  return lines.filter((line) => line.startsWith("compatibility"));
}

const NARROW = "metrics: [{ name: lib.calls, attributes: [lib.one] }]";

test.each([
  ["metrics: [lib.calls]", NARROW, "metric_dropped_attributes lib.calls new"],
  [NARROW, "metrics: [lib.calls]", "metric_added_attributes lib.calls new"],
  [NARROW, NARROW.replace("lib.one", "lib.one, lib.two"), "metric_added_attributes lib.calls new"],
  ["metrics: [lib.*]", "metrics: [lib.calls]", "metric_missing lib.size old"],
  ["attributes: [lib.one, lib.two]", "attributes: [lib.one]", "removed_attribute lib.two old"],
])("an import edited from %s to %s is reported at the import", async (before, after, found) => {
  expect(await importing(before, after)).toEqual([`compatibility_${found}/b.yaml:3`]);
});
