import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { diff } from "../../src/diff/diff.ts";
import { schemaFile } from "../../src/diff/schema-file.ts";
import { revisionHistory } from "../../src/report/diff/history.ts";
import { migrationGuide } from "../../src/report/diff/migration.ts";
import { pagesByNamespace, singlePage } from "../../src/report/diff/namespace-page.ts";
import { attribute, diffReleases, ferry, renamedTo } from "./registries.js";

const ferries = () => diff({ registry: ferry("1.1.0"), baselines: [ferry("1.0.0")] });

const RENAMED_TWICE = {
  "v1.9.0": { attributes: [attribute("a.x")] },
  "v1.10.0": { attributes: [attribute("a.x", renamedTo("a.y")), attribute("a.y")] },
  next: { attributes: [attribute("a.x", renamedTo("a.y")), attribute("a.y", renamedTo("a.z")), attribute("a.z")] },
};

describe("the migration guide", () => {
  test("says what to do, by namespace, and leaves out what asks nothing", async () => {
    const result = await ferries();
    const guide = singlePage(migrationGuide(result), result);
    expect(guide).toContain(
      "## `ferry`\n\n### Breaking changes\n\n- Attribute `ferry.flag` removed. Stop recording it",
    );
    expect(guide).toContain("| `ferry.wait` | `ferry.queue.duration` | metric | The unit `ms` becomes `s`. |");
    expect(guide).toContain("## `pier`\n\nPiers are now *berths*.");
    expect(guide).not.toMatch(/## `berth`|brief/);
  });

  test("has a page for the namespaces that ask, or for all while none does", async () => {
    const result = await ferries();
    expect([...pagesByNamespace(migrationGuide(result), result).keys()]).toEqual(["pier"]);
    expect([...pagesByNamespace(revisionHistory(result), result).keys()]).toEqual(["berth", "ferry", "pier"]);
  });
});

test("the history lists each release's changes, the newest first", async () => {
  const result = await diffReleases(RENAMED_TWICE);
  expect(pagesByNamespace(revisionHistory(result), result).get("a").trim().split("\n\n")).toEqual([
    "# Revision history: `a`",
    "Every change since `1.9.0`, the newest first.",
    ...["## Unreleased", "**Renamed**", "- Attribute `a.y` renamed to `a.z`.", "**Added**", "- Attribute `a.z` added."],
    ...["## 1.10.0", "**Renamed**", "- Attribute `a.x` renamed to `a.y`.", "**Added**", "- Attribute `a.y` added."],
  ]);
});

describe("the schema file", () => {
  const renames = (map) => ({ all: { changes: [{ rename_attributes: { attribute_map: map } }] } });
  const schemaUrl = "https://example.com/schemas/2.0.0";

  test("holds the renames that its format can express, and names the others", async () => {
    const notices = [];
    expect(parse(schemaFile(await ferries(), { notify: (notice) => notices.push(notice) }))).toEqual({
      file_format: "1.1.0",
      schema_url: "https://example.com/schemas/1.1.0",
      versions: {
        "1.1.0": {
          ...renames({ "pier.code": "berth.code" }),
          span_events: { changes: [{ rename_events: { name_map: { "ferry.docked": "ferry.moored" } } }] },
        },
        "1.0.0": null,
      },
    });
    expect(notices).toEqual([
      expect.stringContaining("member `cell`"),
      expect.stringContaining("would need converting: Metric `ferry.wait`"),
    ]);
  });

  test("lists each release under its version, in semantic order", async () => {
    expect(Object.entries(parse(schemaFile(await diffReleases(RENAMED_TWICE), { schemaUrl })).versions)).toEqual([
      ["2.0.0", renames({ "a.y": "a.z" })],
      ["1.10.0", renames({ "a.x": "a.y" })],
      ["1.9.0", null],
    ]);
  });

  test("takes a name that was renamed twice in one step to its last name", async () => {
    const result = await diffReleases({
      old: { attributes: [attribute("a.x"), attribute("a.y")] },
      next: RENAMED_TWICE.next,
    });
    expect(parse(schemaFile(result, { schemaUrl })).versions["2.0.0"]).toEqual(renames({ "a.x": "a.z", "a.y": "a.z" }));
  });

  test("keeps the versions of the previous file", async () => {
    const versions = { "1.0.0": renames({ q: "r" }), "0.9.0": null };
    const previous = { text: JSON.stringify({ file_format: "1.1.0", versions }), label: "old" };
    expect(parse(schemaFile(await ferries(), { previous })).versions).toMatchObject(versions);
  });

  test.each([
    [{ schemaUrl: "https://example.com/schemas/next" }, "needs a URL that ends in its version"],
    [{ schemaUrl: "https://example.com/schemas/1.0.0" }, "need a version above it"],
    [{ previous: { text: "file_format: 1.2.0\nversions: {}", label: "old" } }, "Only schema files of"],
    [{ previous: { text: "file_format: 1.1.0\nversions: { 3.0.0: }", label: "old" } }, "above its own version"],
    [
      { previous: { text: "file_format: 1.1.0\nversions: { 0.1.0: { rename_metrics: { a: } } }", label: "old" } },
      "to its new name",
    ],
    [{ previous: { text: "groups: []", label: "old" } }, "not an OpenTelemetry schema file"],
  ])("refuses %j", async (options, message) => {
    const result = await ferries();
    expect(() => schemaFile(result, options)).toThrow(message);
  });
});
