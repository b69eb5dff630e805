import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { schemaFile } from "../../src/diff/schema-file.js";
import { diff } from "../../src/index.js";
import { counter, key, members, span, v2 } from "../resolve/v2-files.js";
import { asFiles, manifest } from "../support/registry.js";
import { workspace } from "../support/workspace.js";

const to = (renamed_to) => ({ deprecated: { reason: "renamed", renamed_to } });
const everywhere = (attribute_map) => ({ all: { changes: [{ rename_attributes: { attribute_map } }] } });

/** Each release is the lists of the registry, and under `theirs` those of its dependency. */
async function written(...releases) {
  const files = releases.flatMap(({ theirs = { attributes: [key("other.id")] }, ...ours }, minor) => [
    [`${minor}/theirs/manifest.yaml`, manifest("theirs", [], `1.${minor}.0`)],
    [`${minor}/theirs/a.yaml`, v2(theirs)],
    [`${minor}/ours/manifest.yaml`, manifest("ours", [`theirs@theirs/1.${minor}.0`], `1.${minor}.0`)],
    [`${minor}/ours/a.yaml`, v2(ours)],
  ]);
  const folder = workspace(asFiles(Object.fromEntries(files)));
  const result = await diff({ registry: path.join(folder, "1/ours"), baselines: [path.join(folder, "0/ours")] });
  const notices = [];
  const { versions } = parse(schemaFile(result, { notify: (notice) => notices.push(notice) }));
  return { entry: versions["1.1.0"], notices };
}

test.each(["a.old", "a.new"])("a dependency's rename is written when the registry then uses %s", async (used) => {
  const renamed = {
    attributes: [key("a.old", to("a.mid")), key("a.mid", to("a.new")), key("a.new"), key("a.idle", to("a.new"))],
  };
  const result = await written(
    { theirs: { attributes: [key("a.old"), key("a.idle")] }, metrics: [counter("m.runs", ["a.old"])] },
    { theirs: renamed, metrics: [counter("m.runs", [used])] },
  );
  expect(result).toEqual({ entry: everywhere({ "a.old": used === "a.old" ? "a.mid" : "a.new" }), notices: [] });
});

test.each([
  ["1", { metrics: { changes: [{ rename_metrics: { "m.old": "m.new" } }] } }, []],
  [
    "s",
    null,
    [
      expect.stringContaining(
        "the values would need converting: Metric `m.old` renamed to `m.new`; unit `1` becomes `s`.",
      ),
    ],
  ],
])("an imported metric's successor with the unit %s", async (unit, entry, notices) => {
  const result = await written(
    { theirs: { metrics: [counter("m.old")] }, imports: { metrics: ["m.old"] } },
    {
      theirs: { metrics: [counter("m.old", [], to("m.new")), counter("m.new", [], { unit })] },
      imports: { metrics: ["m.new"] },
    },
  );
  expect(result).toEqual({ entry, notices });
});

test("a changed successor is written, unless its type differs", async () => {
  const release = (successor) => ({
    attributes: [
      key("a.old", to(successor)),
      key("a.one"),
      key("a.two"),
      key("a.count", { type: "int", examples: [1] }),
    ],
  });
  expect(await written(release("a.one"), release("a.two"))).toEqual({
    entry: everywhere({ "a.old": "a.two" }),
    notices: [expect.stringContaining("Earlier versions in the schema file keep the old successor")],
  });
  expect(await written(release("a.one"), release("a.count"))).toEqual({
    entry: null,
    notices: [expect.stringContaining("would need converting")],
  });
});

test("a rename on one metric is written for it, and each that is left out has its reason", async () => {
  const template = { type: "template[string]" };
  const release = (renamed) => ({
    attributes: [
      key("a.old"),
      key("a.new"),
      key("a.text", renamed("a.mode")),
      key("a.mode", { type: members("x") }),
      key("a.tag", { ...template, ...renamed("a.label") }),
      key("a.label", template),
    ],
    metrics: [counter("m.runs", [{ ref: "a.old", ...renamed("a.new") }])],
    spans: [span("s.old", [], renamed("s.new")), span("s.new", [{ ref: "a.old", ...renamed("a.new") }])],
  });
  const { entry, notices } = await written(
    release(() => ({})),
    release(to),
  );
  expect(entry).toEqual({
    ...everywhere({ "a.text": "a.mode" }),
    metrics: {
      changes: [{ rename_attributes: { attribute_map: { "a.old": "a.new" }, apply_to_metrics: ["m.runs"] } }],
    },
  });
  expect(notices).toEqual([
    "Left out of the schema file, since it renames whole keys, not prefixes: Attribute `a.tag` renamed to `a.label`.",
    "Left out of the schema file, since it renames only attributes, metrics and events: Span `s.old` renamed to `s.new`.",
    expect.stringContaining("only everywhere, or on a whole metric or event: Span `s.new`, attribute `a.old`"),
  ]);
});
