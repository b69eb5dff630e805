// The editing commands on name templates, narrowing, added members and components.
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { convert } from "../../src/edit/convert/convert.js";
import { refuseCopy } from "../../src/edit/file-edit.js";
import { fix } from "../../src/edit/fix/fix.js";
import { rename } from "../../src/edit/rename/rename.js";
import { writeEdits } from "../../src/edit/write-edits.js";
import { packageRegistry } from "../../src/publish/package.js";
import { asFiles, attribute, load, manifest, metric, registryGroup } from "../support/registry.js";
import { workspace } from "../support/workspace.js";
import { edited, filesIn } from "./support.js";

const young = { stability: "development" };
const members = (...ids) => ({ members: ids.map((id) => ({ id, value: id, brief: "One.", ...young })) });
const defined = registryGroup("a", [
  attribute("a.id", young),
  attribute("a.site", young),
  attribute("a.mode", { type: members("web"), examples: undefined, ...young }),
]);
const sales = metric("a.sales", [{ ref: "a.id" }, { ref: "a.mode", type: members("kiosk") }], young);
const store = { id: "entity.a.store", type: "entity", name: "a.store", brief: "A store.", ...young };
const groups = [defined, sales, { ...store, attributes: [{ ref: "a.site", role: "identifying" }] }];

async function renamed(more, from, to, options) {
  const files = asFiles({ "a.yaml": { groups }, "b.yaml": { file_format: "definition/2", ...more } });
  const result = await edited(rename, files, { from, to, force: true, ...options });
  return { ...result, after: parse(result.files["b.yaml"]), reasons: result.kept.map(({ reason }) => reason) };
}

test("a rename moves a span's name templates and the lists that narrow, with the reference", async () => {
  const name = { templates: ["go {a.id}", { pattern: "{a.id} {a.id}" }] };
  const span = { type: "a.go", kind: "client", brief: "Go.", name, attributes: [{ ref: "a.id" }], ...young };
  const more = {
    spans: [span],
    metric_refinements: [
      { id: "less", ref: "a.sales", exclude_attributes: ["a.id"] },
      { id: "only", ref: "a.sales", inherit_attributes: ["a.id"] },
    ],
  };
  const { after, kept, moved } = await renamed(more, "a.id", "a.key");
  expect([kept, moved]).toEqual([[], 6]);
  expect(after).toMatchObject(JSON.parse(JSON.stringify(more).replaceAll("a.id", "a.key")));
});

test("a reference stays if a pattern keeps only the old name", async () => {
  const refinement = { id: "less", ref: "a.sales", inherit_attributes: ["a.*"] };
  const { reasons } = await renamed({ metric_refinements: [refinement] }, "a.id", "b.id");
  expect(reasons).toEqual(["Under the new name, `less` would not keep the attribute."]);
});

test("a signal does not gain, under the new name, an attribute that it excludes", async () => {
  const few = metric("a.few", [], { extends: "registry.a", exclude_attributes: ["a.id"], ...young });
  const files = asFiles({ "a.yaml": { groups: [defined, few] } });
  const { files: after } = await edited(rename, files, { from: "a.id", to: "a.key", force: true });
  const [old] = parse(after["a.yaml"]).groups.filter(({ id }) => id === "registry.a");
  expect(old.attributes.map(({ id }) => id)).toEqual(["a.id", "a.site", "a.mode"]);
});

const component = {
  resource: { entities: ["a.store"], attributes: [{ ref: "a.site" }, { ref: "a.mode", value: "web" }] },
  instrumentation_scope: { attributes: [{ ref: "a.id" }] },
  emits: { metrics: ["a.sales"] },
};

test.each([
  ["a.id", "a.key"],
  ["a.sales", "a.sold"],
  ["a.store", "a.shop"],
  ["web", "online", { memberOf: "a.mode" }],
])("the component follows the rename of %s, unless it is stable", async (from, to, options) => {
  const moved = await renamed({ component: { ...component, ...young } }, from, to, options);
  expect(moved.after.component).toMatchObject(JSON.parse(JSON.stringify(component).replaceAll(from, to)));
  const { after, reasons } = await renamed({ component }, from, to, options);
  expect(after.component).toEqual(component);
  expect(reasons).toEqual([expect.stringContaining("It would be a breaking change")]);
});

test("a member that a reference adds is renamed there", async () => {
  const { files, again } = await renamed({}, "kiosk", "booth", { memberOf: "a.mode" });
  expect(parse(files["a.yaml"]).groups[1].attributes[1].type.members).toMatchObject([
    { id: "kiosk", deprecated: { renamed_to: "booth" } },
    { id: "booth", value: "booth" },
  ]);
  expect((await again()).edits).toEqual([]);
});

test("convert keeps a refinement's narrowing, added members and the component", async () => {
  const less = { ...sales, id: "metric.less", extends: sales.id, attributes: undefined, exclude_attributes: ["a.id"] };
  const { left, files } = await edited(convert, asFiles({ "a.yaml": { component, groups: [...groups, less] } }));
  expect(left).toEqual([]);
  expect(parse(files["a.yaml"])).toMatchObject({ component, metric_refinements: [{ exclude_attributes: ["a.id"] }] });
});

test("a group that is converted as public still serves the registry that extends it", async () => {
  const root = workspace(
    asFiles({
      "base/manifest.yaml": manifest("base"),
      "base/a.yaml": { groups },
      "app/manifest.yaml": manifest("app", ["base"]),
      "app/a.yaml": { groups: [metric("b.runs", [], { extends: "registry.a" })] },
    }),
  );
  const registry = path.join(root, "base");
  await expect(convert({ registry, publicGroups: ["registry.b"] })).rejects.toThrow("No attribute group has an id");
  const { edits, left, hiddenGroups, publicGroups } = await convert({ registry, publicGroups: ["registry.*"] });
  expect([left, hiddenGroups, publicGroups]).toEqual([[], [], ["registry.a"]]);
  writeEdits(edits);
  const app = await load(filesIn(root), { at: "app" });
  expect(app.registry.groups[0].attributes.map(({ name }) => name)).toEqual(["a.id", "a.mode", "a.site"]);
});

const withoutAdded = { ...sales, attributes: [{ ref: "a.id" }, { ref: "a.mode" }] };
const finer = { file_format: "definition/2", metric_refinements: [{ id: "finer", ref: "a.sales" }], component };

test.each([
  ["a metric that the component emits", groups.toSpliced(1, 1), (find) => find("metric")],
  ["an entity of the resource", groups.slice(0, 2), (find) => find("entity")],
  [
    "a member that a reference added",
    groups.with(1, withoutAdded),
    (find) => find("metric").attributes[1].type.members[1],
  ],
])("fix brings back %s, from sources and from a package", async (_, left, restored) => {
  const filesOf = (list) => asFiles({ "manifest.yaml": manifest("a"), "a.yaml": { groups: list }, "b.yaml": finer });
  const packaged = packageRegistry((await load(filesOf(groups))).registry).files;
  for (const baseline of [filesOf(groups), packaged]) {
    const { files, refused, report, again } = await edited(fix, filesOf(left), { baseline: workspace(baseline) });
    expect([refused, report.findings.filter(({ id }) => id.startsWith("compatibility_"))]).toEqual([[], []]);
    const { registry } = await load(files);
    const find = (kind) => registry.groups.find(({ type, parent }) => type === kind && !parent);
    expect(restored(find).deprecated.reason).toBe("obsoleted");
    expect(find("metric").attributes[1].type.members.map(({ id }) => id)).toEqual(["web", "kiosk"]);
    expect((await again()).edits).toEqual([]);
  }
});

test("an installed package is not edited", () => {
  expect(() => refuseCopy({ isLocal: true, location: "npm:queue[model]" })).toThrow("the next install would undo");
});
