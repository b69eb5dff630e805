import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { convert, fix, loadRegistry, openLocation, packageRegistry } from "../../src/index.js";
import { asFiles, attribute, metric, registryGroup, urlOf } from "../support/registry.js";
import { workspace } from "../support/workspace.js";
import { edited, yaml } from "./support.js";

const RETIRED = { reason: "obsoleted", note: "No longer in use." };
const retired = (text, indent) =>
  text.replace(
    /stability: \w+\n/,
    `$&${["deprecated:", "  reason: obsoleted", "  note: No longer in use."].map((line) => `${indent}${line}\n`).join("")}`,
  );

async function mended(before, after, baseline = workspace(asFiles(before))) {
  const result = await edited(fix, asFiles(after), { baseline });
  expect(result.refused).toEqual([]);
  expect(result.report.findings.filter(({ level }) => level === "violation")).toEqual([]);
  expect((await result.again()).edits).toEqual([]);
  return result;
}

test("a removed attribute, member and signal come back in their own words and places", async () => {
  const first = "  # The first.\n  - key: a.first\n    type: int\n    stability: stable\n    brief: 'First.'\n";
  const member = "        - id: post\n          stability: stable\n";
  const event = "  - name: a.sent\n    stability: development\n    brief: >\n      Sent.\n";
  const before = yaml`
    file_format: definition/2
    attributes:
    FIRST  - key: a.way
        stability: stable
        brief: The way.
        type:
          members:
    MEMBER        - id: van
              stability: stable
    events:
      - name: a.kept
        stability: stable
        brief: Kept.
    EVENT
  `;
  const text = (...parts) => before.replace(/FIRST|MEMBER|EVENT\n/g, () => parts.shift() ?? "");
  const { files } = await mended({ "a.yaml": text(first, member, event) }, { "a.yaml": text() });
  expect(files["a.yaml"]).toBe(text(retired(first, "    "), retired(member, "          "), retired(event, "    ")));
});

const SHOP = {
  "a.yaml": { groups: [registryGroup("a", [attribute("a.id"), attribute("a.till")])] },
  "sub/b.yaml": {
    groups: [
      registryGroup("common", [{ ref: "a.id" }, { ref: "a.till", requirement_level: "required" }]),
      metric("a.one", [], { extends: "registry.common" }),
      metric("a.two", [], { extends: "registry.common" }),
    ],
  },
};

test("an attribute's references come back with it, in the group that signals share", async () => {
  const after = structuredClone(SHOP);
  after["a.yaml"].groups[0].attributes.pop();
  after["sub/b.yaml"].groups[0].attributes.pop();
  const { files } = await mended(SHOP, after);
  expect(parse(files["sub/b.yaml"])).toEqual(SHOP["sub/b.yaml"]);
  expect(parse(files["a.yaml"]).groups[0].attributes[1]).toEqual(attribute("a.till", { deprecated: RETIRED }));
});

test("an attribute comes back when the references that were left behind stop resolution", async () => {
  const after = structuredClone(SHOP);
  after["a.yaml"].groups[0].attributes.pop();
  const { files } = await mended(SHOP, after);
  expect(parse(files["sub/b.yaml"])).toEqual(SHOP["sub/b.yaml"]);
  expect(parse(files["a.yaml"]).groups[0].attributes[1]).toEqual(attribute("a.till", { deprecated: RETIRED }));
});

test("deleted files are made again, with the groups that their signals extend", async () => {
  const { files } = await mended(SHOP, { "c.yaml": { groups: [registryGroup("c", [attribute("c.id")])] } });
  const withoutMarks = (text) => text.replace(/ *deprecated:\n.*obsoleted\n.*No longer in use.\n/g, "");
  expect([files["a.yaml"], files["sub/b.yaml"]].map(withoutMarks)).toEqual(Object.values(asFiles(SHOP)));
});

test("what comes back takes the dialect that its file has now, and the prefix of its group", async () => {
  const before = {
    "a.yaml": {
      groups: [
        registryGroup("a", [attribute("id"), attribute("till")], { prefix: "a" }),
        metric("a.one", [{ ref: "a.till" }]),
      ],
    },
  };
  const after = await edited(convert, asFiles({ "a.yaml": { groups: [registryGroup("a", [attribute("a.id")])] } }));
  expect(parse((await mended(before, after.files)).files["a.yaml"])).toMatchObject({
    attributes: [{ key: "a.id" }, { key: "a.till", deprecated: RETIRED }],
    metrics: [{ name: "a.one", deprecated: RETIRED, attributes: [{ ref: "a.till" }] }],
  });
});

test("a refinement whose lines cannot be copied comes back as a span with all its attributes", async () => {
  const span = { type: "a.pay", kind: "client", name: { note: "pay" }, stability: "stable", brief: "Pays." };
  const after = { file_format: "definition/2", spans: [span] };
  const before = {
    ...after,
    attribute_groups: [{ id: "common", visibility: "internal", attributes: [{ ref: "a.id" }] }],
    span_refinements: [{ id: "span.a.card", ref: "a.pay", attributes: [{ ref_group: "common" }] }],
  };
  const { files } = await mended(
    { "a.yaml": SHOP["a.yaml"], "b.yaml": JSON.stringify(before) },
    { "a.yaml": SHOP["a.yaml"], "b.yaml": after },
  );
  expect(parse(files["b.yaml"]).spans).toEqual([
    span,
    { ...span, type: "a.card", deprecated: RETIRED, attributes: [{ ref: "a.id" }] },
  ]);
});

test("a package serves as the baseline, and the version rises by what is left after the other fixes", async () => {
  const manifest = { schema_url: urlOf("shop", "1.4.2") };
  const { registry } = await loadRegistry(
    await openLocation(workspace(asFiles({ ...SHOP, "manifest.yaml": manifest }))),
  );
  const baseline = workspace(packageRegistry(registry).files);
  const after = structuredClone({ ...SHOP, "manifest.yaml": manifest });
  after["sub/b.yaml"].groups.pop();
  const { files, edits } = await mended({}, after, baseline);
  expect(files["manifest.yaml"]).toBe(`schema_url: ${urlOf("shop", "1.5.0")}\n`);
  expect(edits.map(({ file }) => path.basename(file))).toEqual(["b.yaml", "manifest.yaml"]);
});

test("a waived removal stays removed", async () => {
  const after = structuredClone(SHOP);
  after["sub/b.yaml"].groups.pop();
  const waivers = [{ rule: "compatibility_metric_missing", subject: "a.two", reason: "Never sent." }];
  const { edits, report } = await edited(fix, asFiles(after), { baseline: workspace(asFiles(SHOP)), waivers });
  expect([edits, report.passed]).toEqual([[], true]);
});
