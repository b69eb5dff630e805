// semgate-accepted.json was written by commit f84eb34, and waivers.toml names each rule and subject that it reported.
import path from "node:path";
import { expect, test } from "vitest";
import { loadConfig } from "../../src/config/load-config.js";
import { validate } from "../../src/gate/validate.js";
import { readAccepted } from "../../src/verdict/accepted-file.js";
import { findRule } from "../../src/verdict/rules.js";
import { projectRoot } from "../support/workspace.js";

const at = (name) => path.join(projectRoot, "test/fixtures/released/accepted", name);
const compared = { registry: at("after"), baseline: at("before") };
const counting = ({ findings }) =>
  findings.filter(({ waiver }) => !waiver).map(({ id, subject }) => `${id} ${subject.name}`);

test("a released file of accepted findings covers all that it did, with no entry left over", async () => {
  const report = await validate({ ...compared, accepted: at("semgate-accepted.json") });
  expect(counting(report)).toEqual([]);
  expect(report.summary.counts.waived).toBe(31);
});

test("released waivers cover all that they did, and none is unused", async () => {
  const { project } = await loadConfig({ file: at("waivers.toml") });
  const report = await validate({ ...compared, waivers: project.waivers });
  expect(counting(report)).toEqual([expect.stringMatching(/^version_bump_too_small /)]);
});

test("every rule id in the released file is still known", () => {
  expect(readAccepted(at("semgate-accepted.json")).filter(({ id }) => !findRule(id))).toEqual([]);
});

test("what excused a signal's break or a rename also excuses what is now reported for the same edit", async () => {
  const file = at("../refinements/semgate-accepted.json");
  const edit = { registry: at("../refinements/after"), baseline: at("../refinements/before") };
  const waivers = readAccepted(file).map(({ id, subject }) => ({ rule: id, subject: subject.name, reason: "Meant." }));
  const subjects = ({ findings }) => findings.map(({ subject }) => subject.name);
  expect(subjects(await validate(edit))).toEqual(expect.arrayContaining(["a.time", "a.turn"]));
  // To gain an attribute no longer breaks a span or an event, so those two excuses are only called needless.
  for (const [excuses, notices] of [
    [{ accepted: file }, ["accepted_finding_fixed"]],
    [{ waivers }, ["waiver_unused", "waiver_unused"]],
  ]) {
    const report = await validate({ ...edit, ...excuses });
    expect([report.passed, ...counting(report).map((line) => line.split(" ")[0])]).toEqual([true, ...notices]);
  }
});
