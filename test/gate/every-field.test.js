// Edits every field that the definition schema allows, at every place of a registry that uses each way to define
// something: both dialects, `extends`, `ref_group`, refinements, `embed`, imports and a dependency.
import fs from "node:fs";
import path from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { locateChange } from "../../src/document/locate-change.js";
import { normalizedDocument } from "../../src/document/normalized.js";
import { classedChanges } from "../../src/gate/classed-changes.js";
import { loadRegistry, openLocation, packageRegistry, stringifyJson } from "../../src/index.js";
import { projectRoot, workspace, writeFiles } from "../support/workspace.js";
import { expectedBumps } from "./field-classes.js";
import { editsOf, mappingsInSchema, valueAt } from "./schema-edits.js";

const FILES = ["app/groups.yaml", "app/signals.yaml", "base/used.yaml", "base/component.yaml"];

/** A field that is not written is added at its first place, and then at one in this many. With 1, at every place. */
const STRIDE = Number(process.env.FIELD_STRIDE ?? 7);

async function sample() {
  const root = workspace();
  fs.cpSync(path.join(projectRoot, "test/fixtures/gate/every-field"), root, { recursive: true });
  const load = async (folder = "app") => (await loadRegistry(await openLocation(path.join(root, folder)))).registry;
  const read = (file) => parse(fs.readFileSync(path.join(root, file), "utf8"));
  const write = (file, content) => writeFiles(root, { [file]: JSON.stringify(content) });
  return { root, load, read, write, baseline: await load() };
}

test("every field of the schema has a class", () => {
  const fields = mappingsInSchema().flatMap(({ node }) => Object.keys(node.properties));
  expect(fields.filter((field) => !expectedBumps("", field, true))).toEqual([]);
});

test("an edit of any field needs the bump of its class, a rule classes it, and it has a line", async () => {
  const { load, read, write, baseline } = await sample();
  const edited = new Map(mappingsInSchema().map(({ node }) => [node, new Set()]));
  const faults = [];
  for (const file of FILES) {
    const content = read(file);
    for (const [index, { node, at, field, isWritten, contents }] of editsOf(content).entries()) {
      if (!isWritten && edited.get(node).has(field) && index % STRIDE > 0) continue;
      let registry;
      for (const candidate of contents()) {
        write(file, candidate);
        registry = await load();
        if (registry) break;
      }
      if (!registry) continue;
      edited.get(node).add(field);
      const place = `${path.basename(file, ".yaml")} ${at.join(".")} ${field}${isWritten ? "" : "+"}`;
      const { bump, changes } = await classedChanges(registry, baseline);
      if (!expectedBumps(place, field, isWritten)?.includes(bump)) faults.push(`${place} needs ${bump}`);
      if (changes.some(({ rules }) => rules.includes("compatibility_unclassed_change")))
        faults.push(`${place} is unclassed`);
      const broken = changes.find((change) => change.class === "breaking");
      if (broken && !(await locateChange(broken, registry, async () => baseline))) faults.push(`${place} has no line`);
    }
    write(file, content);
  }
  expect(faults).toEqual([]);
  const unreached = mappingsInSchema().flatMap(({ node }) =>
    Object.keys(node.properties).flatMap((field) => (edited.get(node).has(field) ? [] : `${node.title}: ${field}`)),
  );
  // With another value in one of these alone, the file does not load.
  expect(unreached).toEqual([
    "a definition/2 file: file_format",
    "a public attribute group: visibility",
    "an attribute group: visibility",
  ]);
});

function rewritten(value, key) {
  if (key === "brief" || key === "note") return `\n ${value.replaceAll(" ", "\n")}\n`;
  if (typeof value !== "object" || key === "templates") return value;
  if (Array.isArray(value)) return value.map((item) => rewritten(item)).reverse();
  return Object.fromEntries(
    Object.entries(value)
      .map(([name, child]) => [name, rewritten(child, name)])
      .reverse(),
  );
}

test("other files, the reverse order and another folding are no change", async () => {
  const { root, load, read, write, baseline } = await sample();
  for (const file of [...FILES, "app/spare.yaml", "base/spare.yaml"]) {
    write(file.replace("/", "/moved/"), rewritten(read(file)));
    fs.rmSync(path.join(root, file));
  }
  expect(await classedChanges(await load(), baseline)).toMatchObject({ changes: [], bump: "none" });
});

test.each([
  ["a default that is written out", "signals", ["metrics", 0, "attributes", 0], { requirement_level: "recommended" }],
  ["a signal's default level", "signals", ["metrics", 0], { requirement_level: "recommended" }],
  [
    "an override that says the same",
    "signals",
    ["metrics", 0, "attributes", 0],
    { brief: "Text.", stability: "stable" },
  ],
  ["blank fields", "signals", ["events", 0], { note: "", annotations: {}, entity_associations: [] }],
  ["needless nesting", "signals", ["metrics", 0], { entity_associations: [{ one_of: [{ all_of: ["a.n"] }, "a.n"] }] }],
  ["the namespace that the name implies", "signals", ["attributes", 0], { namespace: "new" }],
  ["references in place of a group", "signals", ["metrics", 0, "attributes"], { 1: { ref: "a.z" } }],
  [
    "references in place of `extends`",
    "groups",
    ["groups", 2],
    { extends: undefined, exclude_attributes: undefined, attributes: [{ ref: "a.y" }] },
  ],
  ["the legacy type of an entity", "groups", ["groups", 4], { id: "resource.old.shop", type: "resource" }],
  [
    "the legacy `required`",
    "groups",
    ["groups", 1, "attributes", 1],
    { required: undefined, requirement_level: { conditionally_required: "Text." } },
  ],
  [
    "an attribute in place of an embedding",
    "groups",
    ["groups", 0],
    {
      embed: {
        namespaces: [
          { from: "geo", as: "place", attributes: [{ from: "geo.lat", note: "Other." }] },
          { from: "geo", as: "spot" },
        ],
      },
    },
    { id: "why", type: "int", stability: "stable", brief: "Text." },
  ],
])("no change: %s", async (_, name, at, fields, attribute) => {
  const { load, read, write, baseline } = await sample();
  const content = read(`app/${name}.yaml`);
  Object.assign(valueAt(content, at), fields);
  if (attribute) valueAt(content, at).attributes.push(attribute);
  write(`app/${name}.yaml`, content);
  expect(await classedChanges(await load(), baseline)).toMatchObject({ changes: [], bump: "none" });
});

test("a registry and its own package do not differ, and the document fits its schema", async () => {
  const { root, load, baseline } = await sample();
  writeFiles(path.join(root, "package"), packageRegistry(baseline).files);
  expect((await classedChanges(baseline, await load("package"))).changes).toEqual([]);
  const schema = JSON.parse(fs.readFileSync(path.join(projectRoot, "schemas/normalized.schema.json"), "utf8"));
  const fits = new Ajv({ allowUnionTypes: true }).compile(schema);
  expect(fits(JSON.parse(stringifyJson(normalizedDocument(baseline)))), JSON.stringify(fits.errors)).toBe(true);
});
