import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runGate } from "../../src/gate/validate.js";
import { AcceptedFindings } from "../../src/verdict/accepted.js";
import { writeAccepted } from "../../src/verdict/accepted-file.js";
import { stampOf } from "../../src/verdict/baseline-stamp.js";
import { attributes, definitions } from "../gate/registries.js";
import { commit, enter, git, repository } from "../source/fixtures.js";
import { workspace, writeFiles } from "../support/workspace.js";

const FILE = "semgate-accepted.json";
const [BOTH, ONE] = [attributes("a.one", "a.two"), attributes("a.one")];

const finding = (overrides) => ({
  id: "compatibility_entity_missing_attribute",
  level: "violation",
  message: "Text.",
  subject: { kind: "entity", name: "host" },
  context: { attribute_key: "host.id" },
  ...overrides,
});

function listing(findings, options) {
  const file = path.join(workspace(), FILE);
  writeAccepted(file, findings, () => true);
  return Object.assign(new AcceptedFindings(file, options), { text: fs.readFileSync(file, "utf8") });
}

const excused = (entries, findings) =>
  listing(entries)
    .apply(findings)
    .map(({ waiver }) => waiver !== undefined);

describe("an entry", () => {
  test("excuses its own change and no other", () => {
    const change = fc.dictionary(fc.constantFrom("before", "after", "field"), fc.constantFrom("a", 1, null, ["a"]));
    const isSame = (a, b) =>
      ["before", "after", "field"].every((key) => String([a[key], typeof a[key]]) === String([b[key], typeof b[key]]));
    const property = fc.property(change, change, (accepted, made) => {
      const seen = [finding({ change: made }), finding({ change: accepted })];
      expect(excused([finding({ change: accepted })], seen)).toEqual(
        isSame(accepted, made) ? [true, false] : [false, true],
      );
    });
    fc.assert(property, { seed: 11, numRuns: 40 });
  });

  test("without a change fits a former name, and a change that has gained context", () => {
    const today = finding({
      subject: { kind: "entity", name: "machine" },
      context: { attribute_key: "host.id", role: "identifying" },
      change: { after: null },
      formerly: [{ subject: finding().subject }],
    });
    expect(excused([finding()], [today])).toEqual([true]);
    expect(excused([finding({ change: today.change })], [today])).toEqual([false]);
    expect(excused([finding()], [finding({ context: today.context })])).toEqual([false]);
  });

  test("goes to the finding that has its name today, before one that had it", () => {
    const renamed = finding({
      subject: { kind: "entity", name: "machine" },
      formerly: [{ subject: finding().subject }],
    });
    expect(excused([finding()], [renamed, finding()])).toEqual([false, true]);
  });

  test("excuses every repeat in a stream, where a custom rule's message may vary", () => {
    const list = listing([finding({ id: "own" }), finding({ id: "other" })], { ignoreMessages: true });
    for (const message of ["One.", "Two."])
      expect(list.excuseOf(finding({ id: "own", message })).kind).toBe("accepted");
    expect(list.excuseOf(finding({ id: "own", context: {} }))).toBeUndefined();
    expect(list.notices("accept it")).toMatchObject([
      { context: { count: 1 }, help: expect.stringContaining("`accept it`") },
    ]);
  });

  test("raises the file's version only when it needs to", () => {
    const versions = [finding(), finding({ change: {} })].map(
      (each) => JSON.parse(listing([each]).text).format_version,
    );
    expect(versions).toEqual([1, 2]);
  });
});

test("an accepted gain of an attribute does not excuse its gain at another level", async () => {
  const model = (...used) =>
    definitions({ attributes: [{ key: "a.x" }], metrics: [{ name: "a.time", attributes: used }] });
  const gain = (requirement_level) => model({ ref: "a.x", requirement_level });
  enter(workspace({ "old/a.yaml": model(), "one/a.yaml": gain("recommended"), "other/a.yaml": gain("required") }));
  const run = (registry) => runGate({ registry, baseline: "old", accepted: FILE });
  const { report, wasJudged, compared } = await run("one");
  writeAccepted(FILE, report.findings, wasJudged, stampOf(compared));
  expect([(await run("one")).report.passed, (await run("other")).report.passed]).toEqual([true, false]);
});

describe("the same break, made a second time,", () => {
  async function accept(baseline, file = FILE) {
    const { report, wasJudged, compared } = await runGate({ registry: "model", baseline });
    writeAccepted(file, report.findings, wasJudged, stampOf(compared));
  }
  const judge = async (baseline, accepted = FILE) => (await runGate({ registry: "model", baseline, accepted })).report;
  const passes = async (...args) => (await judge(...args)).passed;

  test("fails in git once the first has landed, while the baseline may move until then", async () => {
    enter(repository({ "model/a.yaml": BOTH }, "v1.0.0"));
    git(".", "switch", "-qc", "topic");
    writeFiles(".", { "model/a.yaml": ONE });
    await accept("main");
    commit(".");
    git(".", "switch", "-q", "main");
    commit(".", { "model/b.yaml": attributes("b.new") });
    git(".", "merge", "-q", "topic");
    expect([await passes("HEAD~1"), await passes("latest")]).toEqual([true, true]);

    commit(".", { "model/a.yaml": BOTH });
    writeFiles(".", { "model/a.yaml": ONE });
    const again = await judge("main");
    expect(again.passed).toBe(false);
    expect(again.findings[0].help).toContain("accepted against another baseline");
    await accept("main");
    expect(await passes("main")).toBe(true);
  });

  test("fails after a revert, also when the file is kept outside the repository", async () => {
    enter(repository({ "model/a.yaml": BOTH }));
    const accepted = path.join(workspace(), FILE);
    writeFiles(".", { "model/a.yaml": ONE });
    await accept("main", accepted);
    for (const text of [ONE, BOTH]) commit(".", { "model/a.yaml": text });
    writeFiles(".", { "model/a.yaml": ONE });
    expect([await passes("HEAD~2", accepted), await passes("main", accepted)]).toEqual([true, false]);
  });

  test("fails after a revert, also when the file is never committed", async () => {
    enter(repository({ "model/a.yaml": BOTH, ".gitignore": FILE }));
    writeFiles(".", { "model/a.yaml": ONE });
    await accept("main");
    for (const files of [
      { "model/a.yaml": BOTH, "README.md": "Text." },
      { "model/a.yaml": ONE },
      { "model/a.yaml": BOTH },
    ])
      commit(".", files);
    writeFiles(".", { "model/a.yaml": ONE });
    expect([await passes("HEAD~2"), await passes("main")]).toEqual([true, false]);
  });

  test("passes while its committed entry waits on a branch, however far the baseline moves", async () => {
    enter(repository({ "model/a.yaml": BOTH }));
    git(".", "switch", "-qc", "topic");
    writeFiles(".", { "model/a.yaml": ONE });
    await accept("main");
    commit(".");
    git(".", "switch", "-q", "main");
    for (const key of ["b.one", "b.two"]) commit(".", { [`model/${key}.yaml`]: attributes(key) });
    git(".", "switch", "-q", "topic");
    git(".", "merge", "-q", "main");
    expect(await passes("main")).toBe(true);
  });

  test("fails against a copy of the project that has the entry already", async () => {
    enter(workspace({ "v1/model/a.yaml": BOTH, "v3/model/a.yaml": BOTH, "model/a.yaml": ONE }));
    await accept("v1/model");
    fs.copyFileSync(FILE, path.join("v3", FILE));
    expect([await passes("v1/model"), await passes("v3/model")]).toEqual([true, false]);
  });

  test("fails against another folder, but not against a copy of the first", async () => {
    const copy = BOTH.replaceAll("\n", "\r\n");
    const later = attributes("a.one", "a.two", "a.new");
    enter(
      workspace({
        "v1/a.yaml": BOTH,
        "copy/a.yaml": copy,
        "v3/a.yaml": later,
        "model/a.yaml": attributes("a.one", "a.new"),
      }),
    );
    await accept("v1");
    expect([await passes("v1"), await passes("copy"), await passes("v3")]).toEqual([true, true, false]);
  });

  test("fails against another release, whatever form the first one takes", async () => {
    const release = (folder, version, text) => ({
      [`${folder}/manifest.yaml`]: `schema_url: https://example.com/a/${version}\n`,
      [`${folder}/a.yaml`]: text,
    });
    const old = { ...release("v1", "1.0.0", BOTH), ...release("same", "1.0.0", `${BOTH}# Moved.\n`) };
    enter(workspace({ ...old, ...release("v3", "3.0.0", BOTH), ...release("model", "4.0.0", ONE) }));
    await accept("v1");
    expect([await passes("same"), await passes("v3")]).toEqual([true, false]);
  });
});
