import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { readCoverage } from "../../src/explorer/site/coverage.js";
import { exportSite } from "../../src/explorer/site/export.js";
import { runGate } from "../../src/gate/validate.js";
import { generateFiles } from "../../src/index.js";
import { asFiles, attribute, registryGroup } from "../support/registry.js";
import { semgate, workspace } from "../support/workspace.js";
import { editable, explore, fixtures, releasedReport } from "./support.js";

let parcels;
beforeAll(async () => {
  parcels = await explore({ baseline: path.join(fixtures, "previous") }, releasedReport);
});
afterAll(() => parcels.close());

const part = async (name, explorer = parcels) => JSON.parse(await explorer.shown.site.part(name));

async function detail(series, name, explorer = parcels) {
  const { entries } = await part("index", explorer);
  return (await part(`${series}-0`, explorer))[entries.findIndex((entry) => entry.name === name)];
}

async function exploreGroups(...groups) {
  const explorer = await explore({ registry: workspace(asFiles({ "model.yaml": { groups } })) });
  onTestFinished(() => explorer.close());
  return explorer;
}

test("the index holds what the dependencies offer, and how much is taken from them", async () => {
  const { sources, dependencies, borrowings, entries } = await part("index");
  expect(sources.map(({ name, version }) => `${name} ${version}`)).toEqual([
    "example.com/parcels 1.3.0",
    "example.com/platform 2.0.0",
  ]);
  expect(dependencies).toEqual([{ from: 0, to: 1, count: 1 }]);
  expect(borrowings).toContainEqual({ from: "parcel", to: "courier", count: 1 });
  expect(
    entries.filter(({ source }) => source === "https://example.com/platform/2.0.0").map(({ name }) => name),
  ).toEqual(["platform.markup", "platform.region", "platform.tenant"]);
});

test("what a dependency hides is not listed", async () => {
  const { folder, edit } = editable();
  edit(
    "platform/attributes.yaml",
    "examples: [acme]",
    "examples: [acme], annotations: { dependency_resolution: { exclude: true } }",
  );
  const explorer = await explore({ registry: path.join(folder, "model") });
  expect(explorer.shown.site.items.map(({ name }) => name).slice(-2)).toEqual(["platform.markup", "platform.region"]);
});

test("a definition names its users, its members and the line that defines it", async () => {
  const { usedBy, members, formerNames } = await detail("definitions", "parcel.delivery.method");
  expect(usedBy).toEqual([
    { kind: "span", name: "parcel.deliver", level: "conditionally_required" },
    { kind: "metric", name: "parcel.delivery.duration", level: "required" },
    { kind: "event", name: "parcel.returned", level: "recommended" },
  ]);
  expect(members.map(({ value }) => value)).toEqual(['"door"', '"locker"', '"drone"']);
  expect(formerNames).toEqual([["parcel.mode"]]);
  expect((await detail("definitions", "parcel.weight")).examples).toEqual(["1.0", "12.5"]);
  expect((await detail("definitions", "depot")).usedBy).toEqual([{ kind: "metric", name: "parcel.delivery.duration" }]);
  expect(await detail("places", "platform.region")).toMatchObject({
    file: expect.stringMatching(/platform.attributes\.yaml$/),
    line: 3,
  });
});

test("a chain of renames is followed both ways, and a circle ends", async () => {
  const renamed = (from, to) => attribute(`a.${from}`, { deprecated: { reason: "renamed", renamed_to: `a.${to}` } });
  const chain = [renamed("one", "two"), renamed("other", "two"), renamed("two", "three"), attribute("a.three")];
  const explorer = await exploreGroups(registryGroup("a", [...chain, renamed("hen", "egg"), renamed("egg", "hen")]));
  expect((await detail("definitions", "a.one", explorer)).laterNames).toEqual(["a.two", "a.three"]);
  expect((await detail("definitions", "a.three", explorer)).formerNames).toEqual([["a.two"], ["a.one", "a.other"]]);
  expect(await detail("definitions", "a.hen", explorer)).toMatchObject({ laterNames: ["a.egg"], formerNames: [] });
});

test("the review holds the findings, the changes and a released report's coverage", async () => {
  const { report, diff, coverage } = await part("review");
  const subject = { kind: "metric", name: "parcel.delivery.duration" };
  expect(report.findings).toContainEqual(expect.objectContaining({ id: "compatibility_metric_changed_unit", subject }));
  expect(diff.changes).toContainEqual(expect.objectContaining({ subject, breaking: true, before: "s", after: "min" }));
  expect(coverage.seen).toMatchObject({ "attribute parcel.delivery.method": 2, "metric parcel.delivery.duration": 1 });
  expect(coverage.kinds).toEqual(["attribute", "metric", "event"]);
  expect(coverage.unknown).toEqual([{ kind: "attribute", name: "parcel.colour", count: 1 }]);
});

test("today's report also covers spans, and the attributes of each signal", async () => {
  const { stdout } = await semgate("live-check -r model --input-source samples.json --format json", { cwd: fixtures });
  const { kinds, seen, seenWith } = readCoverage(path.join(workspace({ "live.json": stdout }), "live.json"));
  expect(kinds).toContain("span");
  expect([seen["span parcel.deliver"], seen["event parcel.returned"]]).toEqual([1, undefined]);
  expect(seenWith["span parcel.deliver"]).toEqual({
    "parcel.id": 1,
    "parcel.delivery.method": 1,
    "courier.vehicle": 0,
  });
});

test("what is no report with statistics is refused", () => {
  const report = JSON.parse(fs.readFileSync(releasedReport));
  const folder = workspace({ "bare.json": JSON.stringify({ ...report, statistics: null }), "other.json": "[]" });
  expect(() => readCoverage(path.join(folder, "bare.json"))).toThrow("has no statistics");
  expect(() => readCoverage(path.join(folder, "other.json"))).toThrow("is not a whole report of live check");
});

test.each([
  ["typescript", "ATTR_PARCEL_DELIVERY_METHOD", "PARCEL_DELIVERY_METHOD_VALUE_DOOR"],
  ["python", "PARCEL_DELIVERY_METHOD", "ParcelDeliveryMethodValues.DOOR"],
  ["go", "semconv.ParcelDeliveryMethodKey", "semconv.ParcelDeliveryMethodDoor"],
  ["java", "ParcelAttributes.PARCEL_DELIVERY_METHOD", "ParcelAttributes.ParcelDeliveryMethodValues.DOOR"],
  ["rust", "attributes::PARCEL_DELIVERY_METHOD", "attributes::parcel_delivery_method_values::DOOR"],
])("the constants in %s are those that the target writes", async (language, name, member) => {
  const constant = await detail(`constants-${language}`, "parcel.delivery.method");
  expect([constant.name, constant.members[0], constant.members.length]).toEqual([name, ["door", member], 3]);
  const files = await generateFiles(parcels.shown.snapshot.registry, language);
  const written = new Set(files.flatMap((file) => `semconv crate key f ${file.name} ${file.content}`.match(/\w+/g)));
  const all = (await part(`constants-${language}-0`)).filter(Boolean);
  const shown = all.flatMap((each) => [
    each.name,
    each.origin.replace(/^\w+|<module>|import|from/g, ""),
    ...(each.members ?? []).flat(),
  ]);
  expect(all).toHaveLength(10);
  expect(
    shown
      .join(" ")
      .match(/\w+/g)
      .filter((word) => !written.has(word) && word !== "js"),
  ).toEqual([]);
});

test("constants follow an edit, and two names that want one get the target's two", async () => {
  const explorer = await exploreGroups(registryGroup("a", [attribute("a.b_c")]));
  const names = async () => (await part("constants-typescript-0", explorer)).map(({ name }) => name);
  expect(await names()).toEqual(["ATTR_A_B_C"]);
  const groups = [registryGroup("a", [attribute("a.b.c"), attribute("a.b_c")])];
  await explorer.show(await runGate({ registry: workspace(asFiles({ "model.yaml": { groups } })) }));
  expect(await names()).toEqual(["ATTR_A_B_C", "ATTR_A_B_C_2"]);
});

test("an export holds the server's parts, and removes only its own leftovers", async () => {
  const folder = workspace({ "data/definitions-7.js": "", "data/mine.js": "", CNAME: "" });
  await exportSite(parcels.shown.site, folder);
  const page = fs.readFileSync(path.join(folder, "index.html"), "utf8");
  await exportSite(parcels.shown.site, folder);
  expect(fs.readFileSync(path.join(folder, "index.html"), "utf8")).toBe(page);
  const loaded = {};
  for (const name of fs.readdirSync(path.join(folder, "data"))) {
    const semgatePart = (key, json) => Object.assign(loaded, { [key]: JSON.parse(json) });
    vm.runInNewContext(fs.readFileSync(path.join(folder, "data", name), "utf8"), { semgatePart });
  }
  expect(Object.keys(loaded).sort()).toEqual(parcels.shown.site.partNames.sort());
  expect(loaded.index).toEqual(await part("index"));
  const exists = (name) => fs.existsSync(path.join(folder, name));
  expect(["data/definitions-7.js", "data/mine.js", "CNAME", "explorer.js"].map(exists)).toEqual([
    false,
    true,
    true,
    true,
  ]);
});

test("an export leaves a page of the user's alone", async () => {
  const folder = workspace({ "index.html": "<h1>Mine</h1>" });
  await expect(exportSite(parcels.shown.site, folder)).rejects.toThrow("was not written by semgate");
  expect(fs.readdirSync(folder)).toEqual(["index.html"]);
});
