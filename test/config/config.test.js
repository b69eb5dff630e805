import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadConfig } from "../../src/config/load-config.js";
import { TomlDocument } from "../../src/config/toml.js";
import { RULE_SETS } from "../../src/verdict/rules.js";
import { enter, failure, listening, setEnv } from "../source/fixtures.js";
import { workspace } from "../support/workspace.js";

async function load(files, from = ".", options = {}) {
  const folder = workspace(files);
  fs.mkdirSync(path.join(folder, from), { recursive: true });
  enter(path.join(folder, from));
  const heard = listening(options);
  return { ...(await loadConfig(heard)), notices: heard.notices };
}

const WAIVER = '[[waivers]]\nrule = "naming_*"\nsubject = "shop.*"\nreason = "Old names."\n';

describe("semgate.toml", () => {
  test("is found from below, and its paths still hold", async () => {
    const text = `registry = "model"\npolicies = ["rego", "p.zip[x]", "https://example.com/p.git"]\naccepted = "a.json"
      [live_check]\nadvice_data = "data/*.json"`;
    const { project, weaver, notices } = await load({ "semgate.toml": text, "model/a": "", "rego/a": "" }, "src/deep");
    expect(project).toMatchObject({
      registry: "../../model",
      policies: ["../../rego", "../../p.zip[x]", "https://example.com/p.git"],
      accepted: "../../a.json",
      live_check: { advice_data: "../../data/*.json" },
    });
    expect([weaver.registry.path, notices]).toEqual(["../../model", []]);
  });

  test.each([
    ["origin/main", "src", "origin/main"],
    ["latest", ".", "latest"],
    ["old", "src", "../old"],
    ["./gone", ".", "./gone"],
    ["v1.zip[model]", "src", "../v1.zip[model]"],
    ["main", "src", "git:main"],
  ])("the baseline %s, seen from %s, is %s", async (written, from, expected) => {
    const files = { "semgate.toml": `baseline = "${written}"`, "old/a": "", "src/main/a": "" };
    expect((await load(files, from)).project.baseline).toBe(expected);
  });

  test("waivers and rule levels know their lines, and a date may be bare", async () => {
    const text = `[rules]\n__proto__ = "off"\n${WAIVER}expires = 2030-01-31\n${WAIVER}expires = "2030-02-01"`;
    const { project } = await load({ "semgate.toml": text });
    expect(Object.entries(project.rules)).toEqual([["__proto__", "off"]]);
    expect(project.ruleLocations.get("__proto__")).toMatchObject({ file: "semgate.toml", line: 2, column: 1 });
    expect(project.waivers.map(({ expires, location }) => [expires, location.line])).toEqual([
      ["2030-01-31", 4],
      ["2030-02-01", 9],
    ]);
  });

  test.each([
    ['\nbasline = "main"', "2:1", "Unknown key `basline`", "Did you mean `baseline`?"],
    ['fail_on = "violations"', "1:11", "cannot be `violations`", "Did you mean `violation`?"],
    ['policies = "rego"', "1:12", "must be a list", "brackets"],
    ['rule_sets = [\n  "core",\n  "namin",\n]', "3:3", "cannot be `namin`", "Did you mean `naming`?"],
    ['[rules]\nsome_rule = "warn"', "2:13", "cannot be `warn`", "`improvement`?"],
    ['[rules]\nbaseline = "main"', "2:12", "cannot be `main`", "Move `baseline` above"],
    ['parameters = { name_patern = "a" }', "1:16", "Unknown key", "`name_pattern`"],
    ["live_check.otlp.grpc_port = 70000", "1:29", "at most 65535", ""],
    [`${WAIVER}[[waivers]]\nrule = "a"\nsubject = "b"`, "5:3", "no `reason`", "Add `reason`"],
    [`${WAIVER}expires = "31/12/2030"`, "5:11", "a day, written as", ""],
    [`${WAIVER}expires = "2030-02-30"`, "5:11", "no day 2030-02-30", ""],
    ["format_version = 2\nnovelty = 1", "1:18", "format version 2", "Upgrade"],
    ['format_version = "1"', "1:18", "must be a whole number", "without quotes"],
    ["v2 = true\rfail_on = 1", "1:11", "Invalid TOML", "line ends"],
    ["registry = model", "1:12", "Invalid TOML", "quotes"],
    ["v2 = true\nv2 = false", "2:1", "Invalid TOML", ""],
    ['[[auth]]\nurl_prefix = "https://example.com"', "1:3", "exactly one of", ""],
    ["one = 1\ntwo = 2", "1:1", "`one`", "Also semgate.toml:2:1: Unknown key `two`"],
    [`data = ${"[".repeat(200)}${"]".repeat(200)}`, "1:108", "limit of 100 levels", ""],
  ])("%j is an error at %s", async (text, place, message, help) => {
    const error = await failure(load({ "semgate.toml": text }));
    expect(`${error.location.line}:${error.location.column}`).toBe(place);
    expect(error.message).toContain(message);
    expect(error.help ?? "").toContain(help);
  });

  test("a path that leads nowhere is named with its line", async () => {
    const { notices } = await load({ "semgate.toml": '\nregistry = "modle"' });
    expect(notices).toEqual(["semgate.toml:2:12: There is no `modle` from this file's folder."]);
  });

  test.each([
    ["a byte-order mark and CRLF", Buffer.from('\uFEFFv2 = true\r\nbaseline = "é"\r\n')],
    ["UTF-16", Buffer.from('\uFEFFv2 = true\nbaseline = "é"', "utf16le")],
  ])("may be saved with %s", async (_, bytes) => {
    expect((await load({ "semgate.toml": bytes })).project).toMatchObject({ v2: true, baseline: "é" });
  });

  test("takes every rule set", async () => {
    const { project } = await load({ "semgate.toml": `rule_sets = ${JSON.stringify(RULE_SETS)}` });
    expect(project.rule_sets).toEqual(RULE_SETS);
  });
});

describe(".weaver.toml", () => {
  const text = `[registry]\npath = "model"\nv2 = true\n[policy]\npaths = ["rego"]\n[template.text_maps.names]\nA = "b"
    [[live-check.finding_filters]]\nexclude = ["missing_namespace"]\n[serve]\nbind = "127.0.0.1:1"`;

  test("stays as written for Weaver's commands, and fills what semgate.toml leaves open", async () => {
    const files = { ".weaver.toml": text, "semgate.toml": "policies = []", "model/a": "" };
    const { project, weaver, notices } = await load(files, "src");
    expect(weaver).toMatchObject({ registry: { path: "model" }, template: { text_maps: { names: { A: "b" } } } });
    expect(project).toMatchObject({ registry: "../model", v2: true, policies: [] });
    expect([project.live_check.finding_filters, notices]).toEqual([[{ exclude: ["missing_namespace"] }], []]);
  });

  test("what Weaver passes over gets a notice", async () => {
    const files = { ".weaver.toml": '[live_check]\n[diff]\nfromat = "json"\n[emit]\nstdout = 1\nendpoint = "e"' };
    const { weaver, notices } = await load(files);
    expect([weaver.emit, weaver["live-check"]]).toEqual([undefined, undefined]);
    expect(notices).toEqual([
      expect.stringMatching(/^\.weaver\.toml:1:2: .*Did you mean `live-check`\? The key is ignored/),
      expect.stringMatching(/^\.weaver\.toml:3:1: .*Did you mean `format`/),
      expect.stringMatching(/^\.weaver\.toml:5:10: .*All of `\[emit\]` is ignored/),
    ]);
  });

  test("what Weaver refuses is an error", async () => {
    expect((await failure(load({ ".weaver.toml": '[registry]\nv2 = "yes"' }))).location.line).toBe(2);
  });

  test("--config takes either kind of file", async () => {
    const files = { "a.toml": text, "b.toml": 'fail_on = "none"', "semgate.toml": 'fail_on = "information"' };
    expect((await load(files, ".", { file: "a.toml" })).project).toMatchObject({ v2: true, fail_on: "information" });
    expect((await load(files, ".", { file: "b.toml" })).project.fail_on).toBe("none");
    expect((await failure(load(files, ".", { file: "c.toml" }))).message).toContain("Cannot read c.toml");
  });
});

describe("[[auth]]", () => {
  const entry = (line) => `[[auth]]\nurl_prefix = "https://example.com/"\n${line}\n`;
  const command = (script) => `token_command = ${JSON.stringify([process.execPath, "-e", script])}`;

  test("a token is written, in a variable, or the first line that a command prints", async () => {
    setEnv({ REGISTRY_TOKEN: "two" });
    const lines = ['token = "one"', 'token_env = "REGISTRY_TOKEN"', command("console.log(' three\\nfour')")];
    const { credentials } = await load({ ".weaver.toml": lines.map(entry).join("") });
    expect(await Promise.all(credentials.map(({ token }) => token()))).toEqual(["one", "two", "three"]);
  });

  test("a token that cannot be had gets a notice that shows no secret", async () => {
    const lines = ['token_env = "UNSET_TOKEN"', command("console.error('s3cret'); process.exit(3)")];
    const { credentials, notices } = await load({ "semgate.toml": lines.map(entry).join("") });
    for (const { token } of credentials) expect(await token()).toBeUndefined();
    expect(notices).toEqual([
      "No token for https://example.com/: UNSET_TOKEN is not set.",
      "No token for https://example.com/: its `token_command` failed (3).",
    ]);
  });

  test.each(["token = s3cret", 'tokn = "s3cret"', "tokn = s3cret", 'token_command = "echo s3cret"'])(
    "the error for %s does not show the token",
    async (line) => {
      const { message, help, location } = await failure(load({ "semgate.toml": entry(line) }));
      expect(location.line).toBe(3);
      expect(JSON.stringify([message, help, location])).not.toContain("s3cret");
    },
  );
});

test("any text is read, or refused in our own words", () => {
  const pieces = fc.constantFrom(
    "[a]",
    "[[a]]",
    "[a.b]",
    "[[a.0]]",
    "a",
    "b",
    "length",
    "__proto__",
    "2030-01-01",
    "= 1\n",
    ...".=\n\"'[]{},#\\ 1",
  );
  const property = fc.property(fc.array(pieces, { maxLength: 14 }), (parts) => {
    try {
      return new TomlDocument(parts.join(""), "t").locate(["a", 0, "b"]).line >= 1;
    } catch (error) {
      return error.name === "SemgateError" && error.location.line >= 1;
    }
  });
  fc.assert(property, { seed: 4, numRuns: 3000 });
});
