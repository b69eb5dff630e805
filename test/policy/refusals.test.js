import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { sha256 } from "../../src/files/cache.js";
import { isRelease } from "../../src/policy/compile/opa-release.js";
import { lower, Places } from "../../src/policy/lower/lower.js";
import { readRules } from "../../src/policy/lower/read-rules.js";
import { stageEntries } from "../../src/policy/lower/stage-entries.js";
import { projectRoot, workspace } from "../support/workspace.js";
import { evaluator, failureOf, policiesOf } from "./support.js";

const HEAD = "package after_resolution\n";

test.each([
  ["a syntax error", `${HEAD}deny contains x if {\n  x := [1,\n}`, 4, "expected a value"],
  ["an open string", `${HEAD}deny contains "a`, 2, "never closed"],
  ["an empty body", `${HEAD}deny contains 1 if {}\n`, 2, "cannot be empty"],
  ["a bad escape", `${HEAD}deny contains "\\d"`, 2, "backticks"],
  ["deep nesting", `${HEAD}deny contains ${"[".repeat(5000)}`, 2, "limit of 200"],
  ["an unsafe variable", `${HEAD}deny contains 1 if {\n  input.a\n  lower(nmae)\n}`, 4, "`nmae`"],
  [
    "a misspelt operand",
    `${HEAD}deny contains text if {\n  name := "a"\n  text := lower(nmae)\n}`,
    4,
    "`nmae` a value. Did you mean `name`?",
  ],
  ["a misspelt finding", `${HEAD}deny contains findng if {\n  finding := 1\n}`, 2, "`findng`"],
  ["a use before the declaration", `${HEAD}deny contains x if {\n  x = 1\n  x := 1\n}`, 4, "after its name was used"],
  ["a parameter declared again", `${HEAD}deny contains f(1)\nf(x) if x := 2`, 3, "declared twice"],
  ["a variable named `input`", `${HEAD}deny contains 1 if input := 2`, 2, "would hide `input`"],
  ["a rule named `data`", `${HEAD}deny contains 1\ndata.limit := 2`, 3, "would hide `data`"],
  ["a pattern that cannot match", `${HEAD}deny contains a if [a, b] := [1, 2, 3]`, 2, "another shape"],
  ["a loop in a template string", `${HEAD}deny contains $"{input.names[_]}"`, 2, "cannot hold a loop"],
  ["Rego v0 under `rego.v1`", `${HEAD}import rego.v1\ndeny contains 1 { true }`, 3, "`if` before a body"],
  ["an operand too many", `${HEAD}deny contains f(1, 2)\nf(x) := x`, 2, "`f` takes 1 operand, but gets 2"],
  ["a second declaration", `${HEAD}deny contains x if {\n  x := 1\n  x := 2\n}`, 4, "declared twice"],
  ["recursion", `${HEAD}deny contains x if some x in deny`, 2, "recursive"],
  ["a missing operand", `${HEAD}deny contains 1 if startswith("a")`, 2, "takes 2"],
  ["a misspelt built-in", `${HEAD}deny contains 1 if startwith("a", "b")`, 2, "Did you mean `startswith`?"],
  ["a built-in that we lack", `${HEAD}deny contains io.jwt.decode("a")`, 2, "`io.jwt.decode`"],
  ["the network", `${HEAD}deny contains http.send({})`, 2, "no network"],
  ["the environment", `${HEAD}deny contains opa.runtime().env`, 2, "environment access"],
  ["a misspelt package", "package after_resolutoin\n\ndeny contains 1", 3, "Did you mean `after_resolution`?"],
  ["a package below a stage", "package after_resolution.names\ndeny contains 1", 2, "never be checked"],
  ["a misspelt `deny`", `${HEAD}deny contains 1\ndenny contains 2`, 3, "`denny`"],
  ["a stage without `deny`", `${HEAD}violation contains 2`, 2, "`violation`"],
  ["a misspelt helper", `${HEAD}deny contains data.semconv.registry_group[_]`, 2, "`registry_groups`"],
  ["a misspelt pin", `${HEAD}# semgate:document 2\ndeny contains 1`, 2, "document v2"],
])("%s names its line", async (_, rego, line, cause) => {
  const failure = await failureOf(() => policiesOf({ "bad.rego": rego }));
  expect(failure).toEqual({ place: `bad.rego:${line}`, text: expect.stringContaining(cause) });
  expect(failure.text).not.toMatch(/semgate_|__/);
});

test("a location without a policy is an error, or for Weaver's commands a notice", async () => {
  expect((await failureOf(() => policiesOf({ "notes.md": "" }))).text).toContain("no .rego file");
  expect((await failureOf(() => policiesOf({ "a.rego": "package a\nb := 1" }))).text).toContain("no `deny` rule");
  const notify = vi.fn();
  expect(await policiesOf({}, { allowEmpty: true, source: { notify } })).toBeUndefined();
  expect(notify).toHaveBeenCalledOnce();
});

test("a malformed finding names the rule that gave it", async () => {
  const policies = await policiesOf({
    "good.rego": `${HEAD}deny contains {"id": "a", "level": "violation", "message": "m"}`,
    "bad.rego": `${HEAD}\ndeny contains input.finding`,
  });
  for (const [finding, cause] of [
    ["text", "not an object"],
    [{ id: "a", level: "violation", mesage: "m" }, "no `message` (it has `mesage`)"],
    [{ id: "a", level: "error", message: "m" }, "violation"],
    [{ id: 1, level: "violation", message: "m" }, "`id` that is not a string"],
    [{ type: "semconv_attribute", id: "a", category: "c", attr: "" }, "no `group`"],
    [{ type: "other" }, "type `other`"],
  ]) {
    const failure = await failureOf(() => policies.evaluateEach("after_resolution", [{ finding }]));
    expect(failure).toEqual({ place: "bad.rego:3", text: expect.stringContaining(cause) });
  }
});

test("a `deny` that is no set, and a rule with two values, are errors", async () => {
  const policies = await policiesOf({ "a.rego": `${HEAD}deny := value if some value in input.values` });
  const judge = (values) => failureOf(() => policies.evaluateEach("after_resolution", [{ values }]));
  expect(await judge([true])).toEqual({ place: "a.rego:2", text: expect.stringContaining("must be a set") });
  expect(await judge([1, 2])).toEqual({ place: "a.rego:2", text: expect.stringContaining("two different values") });
});

test("time and memory are limited, and the policy works again afterwards", async () => {
  const rego = `result := count(numbers.range(1, input.size)) if not input.spin
    result := 0 if { input.spin; list := numbers.range(1, 3000); list[_] != list[_]; list[_] == -1 }`;
  const slow = await evaluator(rego, { limits: { seconds: 0.3 } });
  expect((await failureOf(() => slow({ spin: true }))).text).toMatch(/a\.rego ran past the limit of 0\.3 s/);
  const large = await evaluator(rego, { limits: { memoryMib: 8 } });
  expect((await failureOf(() => large({ size: 1e9 }))).text).toMatch(/a\.rego needed more than the limit of 8 MiB/);
  expect(large({ size: 3 })).toBe(3);
});

test("the compiler is needed once for the same rules, and again for a damaged cache", async () => {
  const cache = workspace();
  vi.stubEnv("SEMGATE_CACHE_DIR", cache);
  const withoutCompiler = (comment) => evaluator(`# ${comment}\nresult := 41`, { opa: path.join(cache, "no-opa") });
  try {
    expect((await failureOf(withoutCompiler)).text).toContain("was not found");
    await evaluator("result := 41");
    expect((await withoutCompiler("only a comment differs"))()).toBe(41);
    for (const name of fs.readdirSync(cache, { recursive: true }).filter((entry) => path.dirname(entry) !== "."))
      fs.truncateSync(path.join(cache, name), 900);
    expect((await evaluator("result := 41"))()).toBe(41);
  } finally {
    vi.unstubAllEnvs();
  }
});

test("a compiler whose checksum differs is refused, also after it once matched", () => {
  const file = path.join(workspace({ opa: "release" }), "opa");
  const release = { sha256: sha256("release") };
  expect(isRelease(file, release)).toBe(true);
  fs.writeFileSync(file, "tampered");
  expect(isRelease(file, release)).toBe(false);
});

test("mangled Rego gives only our own errors", () => {
  const text = fs.readFileSync(path.join(projectRoot, "examples/policies/cardinality/cardinality.rego"), "utf8");
  const pieces = [...'{}[]()|,;:=."`$\n-_', " not ", " some ", " every ", " with ", " else ", " in ", "data", ""];
  const edit = fc.tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom(...pieces));
  const survives = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const mangled = edits.reduce((old, [at, length, piece]) => old.slice(0, at) + piece + old.slice(at + length), text);
    try {
      const [set, places] = [readRules([{ file: "a.rego", text: mangled }]), new Places()];
      lower(set, stageEntries(set.own, set.graph, set.pins, places.numberOf).rules, places, {});
    } catch (error) {
      expect([error.name, error.location?.file]).toEqual(["SemgateError", "a.rego"]);
    }
  });
  fc.assert(survives, { seed: 11, numRuns: 250 });
});
