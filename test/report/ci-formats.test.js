import path from "node:path";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { githubReport } from "../../src/report/github.ts";
import { gitlabReport } from "../../src/report/gitlab.ts";
import { junitReport } from "../../src/report/junit.ts";
import { sarifReport } from "../../src/report/sarif.ts";
import { workspace } from "../support/workspace.js";
import { awkwardFinding, finding, outcome, SEEDED, waiver } from "./samples.js";

const start = process.cwd();
const inBaseline = { file: "main:model/cart.yaml", line: 9, column: 3, baseline: true };

// The working directory is a folder of the repository, not its root.
beforeEach(() => {
  const files = { ".git/HEAD": "", "app/model/cart.yaml": "", "app/model/manifest.yaml": "", "app/model/é 1.yaml": "" };
  process.chdir(path.join(workspace(files), "app"));
});
afterEach(() => process.chdir(start));

describe("sarif", () => {
  const rule = {
    id: finding().id,
    set: "compatibility",
    title: "T.",
    description: "Why.",
    level: "violation",
    avoid: "a: 1",
  };
  const run = (findings) => JSON.parse(sarifReport(outcome(findings), [rule])).runs[0];
  const fingerprints = (findings) => run(findings).results.map((result) => result.partialFingerprints["semgate/v1"]);

  test("a result has its rule's help, and a place from the repository's root", () => {
    const { tool, results } = run([finding({ id: "custom" }), finding()]);
    expect(tool.driver.rules[results[1].ruleIndex].help.markdown).toBe("Why.\n\n**Avoid**\n\n```yaml\na: 1\n```");
    expect(tool.driver.rules[results[0].ruleIndex].id).toBe("custom");
    expect(results[1].locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: "app/model/cart.yaml" },
      region: { startLine: 14, startColumn: 15, endColumn: 21 },
    });
  });

  test("braces are doubled in texts, but not in a line of the file", () => {
    const location = { ...finding().location, snippet: "unit: {call}" };
    const { tool, results } = run([finding({ id: "custom", message: "Not `{call}` or {0}.", location })]);
    expect(results[0].message.text).toBe("Not `{{call}}` or {{0}}. Keep `int`.");
    expect(tool.driver.rules[0].help.text).toContain("{{call}}");
    expect(results[0].locations[0].physicalLocation.contextRegion.snippet.text).toBe("unit: {call}");
  });

  test("a custom rule has the description and help that GitHub requires, within its limit", () => {
    const [custom] = run([finding({ id: "custom", message: "Long. ".repeat(300) })]).tool.driver.rules;
    expect(custom.shortDescription.text).toBe("custom");
    expect(custom.fullDescription.text).toHaveLength(1024);
    expect(custom.help.text).toContain("Keep `int`.");
  });

  test("every result is pinned to a file of the work tree", () => {
    const locations = [inBaseline, undefined, { file: "model/é 1.yaml", line: 2, column: 1 }];
    const { results } = run(locations.map((location) => finding({ location })));
    expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
      "app/model/cart.yaml",
      "app/model/manifest.yaml",
      "app/model/%C3%A9%201.yaml",
    ]);
    expect(results[0].message.text).toContain("At main:model/cart.yaml:9:3 (baseline).");
  });

  test("fixing one custom finding leaves another's fingerprint alone", () => {
    const [first, second] = ["One.", "Two."].map((message) => finding({ id: "custom", context: {}, message }));
    expect(fingerprints([second])[0]).toBe(fingerprints([first, second])[1]);
  });

  test("a waiver is a suppression", () => {
    const [open, waived] = run([finding(), finding({ waiver })]).results;
    expect([open.level, waived.level]).toEqual(["error", "note"]);
    expect(open.suppressions).toEqual([]);
    expect(waived.suppressions).toMatchObject([{ kind: "external", justification: waiver.reason }]);
  });

  test("a fingerprint survives a move, new wording and the order of keys, and is never shared", () => {
    const moved = finding({ location: inBaseline, message: "Other.", context: { current: "double", previous: "int" } });
    expect(fingerprints([moved])).toEqual(fingerprints([finding()]));
    const other = finding({ subject: { kind: "attribute", name: "other" } });
    expect(new Set(fingerprints([finding(), finding(), other])).size).toBe(3);
  });
});

describe("github", () => {
  test("errors come first, and only what fails is an error", () => {
    const findings = [finding({ waiver }), finding({ level: "improvement", location: inBaseline }), finding()];
    const [error, warning, notice, verdict] = githubReport(outcome(findings)).split("\n");
    expect(error).toBe(
      `::error file=app/model/cart.yaml,line=14,col=15,endColumn=21,title=${finding().id}::${finding().message}%0AKeep \`int\`.`,
    );
    expect(warning).toMatch(/^::warning file=app\/model\/cart\.yaml,title=.*At main:model/);
    expect(notice).toMatch(/^::notice .*waived until 2031-01-31/);
    expect(verdict).toMatch(/^Failed: 1 violation/);
  });

  test("users' text cannot start a command of its own", () => {
    const property = fc.property(awkwardFinding, (awkward) => {
      const lines = githubReport(outcome([awkward])).split(/[\r\n]/);
      expect(lines).toHaveLength(3);
      expect(lines[0]).toMatch(/^::(error|notice) title=[^:,]*::/);
    });
    fc.assert(property, SEEDED);
  });
});

test("gitlab lists each finding with a path, a line and a severity", () => {
  const issues = JSON.parse(gitlabReport(outcome([finding(), finding({ waiver, location: undefined })])));
  expect(issues).toMatchObject([
    { check_name: finding().id, severity: "major", location: { path: "app/model/cart.yaml", lines: { begin: 14 } } },
    { severity: "info", location: { path: "app/model/manifest.yaml", lines: { begin: 1 } } },
  ]);
});

describe("junit", () => {
  test("what fails is a failure, what is waived is skipped, and cases have names of their own", () => {
    const xml = junitReport(outcome([finding(), finding({ level: "improvement" }), finding({ waiver })]));
    expect(xml).toContain('<testsuites name="semgate validate" tests="4" failures="2" errors="0" skipped="1">');
    expect(xml.match(/<failure /g)).toHaveLength(2);
    expect(xml).toContain('name="attribute shop.cart.total (3)"');
  });

  test("a clean run is one passing case", () => {
    expect(junitReport(outcome([]))).toContain('tests="1" failures="0"');
  });

  test("users' text adds no tag and no character that XML forbids", () => {
    const tags = (one) => junitReport(outcome([one])).replace(/[^<>"]/g, "");
    const property = fc.property(awkwardFinding, (awkward) => {
      expect(tags(awkward)).toBe(tags(finding({ waiver: awkward.waiver })));
      expect(junitReport(outcome([awkward]))).not.toMatch(/[^\P{Cc}\n\t]|\p{Cs}|\ufffe|&(?!(amp|lt|gt|quot|#39);)/u);
    });
    fc.assert(property, SEEDED);
  });
});
