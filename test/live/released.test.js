import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { loadConfig } from "../../src/config/load-config.js";
import { parseJson } from "../../src/json/parse.js";
import { stringifyJson } from "../../src/json/stringify.js";
import { mergeReports, mergeWeaverReports } from "../../src/live/merge.js";
import { readReport } from "../../src/live/read-report.js";
import { liveHtmlReport } from "../../src/report/live/html.js";
import { liveTextReport } from "../../src/report/live/text.js";
import { projectRoot } from "../support/workspace.js";
import { library, registryAt, reportOn, samplesIn } from "./support.js";

// The first release wrote the reports in this folder.
const inFolder = (name) => path.join(projectRoot, "test/fixtures/released/live-report", name);
const [a, b, merged] = ["a", "b", "merged"].map((name) => readReport(inFolder(`${name}.report.json`)));
const kilns = await registryAt(inFolder("model"));
const samples = (name) => samplesIn(fs.readFileSync(inFolder(name)));

test("two of its reports merge into the report that it made of them", async () => {
  const report = await mergeReports([a, b]);
  expect(parseJson(stringifyJson(report))).toEqual(merged.report);
  expect(liveTextReport(report)).toContain("2×  Attribute `kiln.glaze` is sent as int");
  expect(liveHtmlReport(report, [])).toContain("The old kilns have no id.");
});

test("one of its reports merges with one of today's, on the same registry only", async () => {
  const today = { label: "today", report: await reportOn(kilns, await samples("b.jsonl")) };
  const report = await mergeReports([a, today]);
  expect(report.statistics.advice_type_counts).toEqual(merged.report.statistics.advice_type_counts);
  expect(report.findings.find(({ id }) => id === "type_mismatch").count).toBe(2);
  expect(report.coverage).toBeUndefined();
  expect((await mergeReports([{ label: "mixed", report }, b, today])).summary.checked).toBe(9);
  await expect(mergeReports([a, { label: "other", report: await reportOn(library, []) }])).rejects.toThrow(
    "different registries",
  );
});

test("its reports in Weaver's form merge with today's", async () => {
  const today = await samples("b.jsonl");
  const { statistics } = await reportOn(kilns, today, { asWeaver: true });
  const parts = [readReport(inFolder("a.weaver.jsonl")), { label: "today", report: { samples: today, statistics } }];
  expect(mergeWeaverReports(parts).statistics.total_entities).toBe(5);
});

test("its waiver of a resource's fault, which names the metric, still covers it", async () => {
  const { project } = await loadConfig({ file: inFolder("semgate.toml") });
  const { findings } = await reportOn(kilns, await samples("a.jsonl"), { waivers: project.live_check.waivers });
  expect(findings.filter(({ id, waiver }) => waiver || id.startsWith("waiver"))).toMatchObject([
    { id: "entity_required_attribute_not_present", subject: { kind: "entity", name: "kiln" } },
  ]);
});
