// Generated policies, with and without the index for joins, beside `opa eval`. All of them go into one compilation.
import fc from "fast-check";
import { expect, test } from "vitest";
import { lower, Places } from "../../src/policy/lower/lower.js";
import { readRules } from "../../src/policy/lower/read-rules.js";
import { stageEntries } from "../../src/policy/lower/stage-entries.js";
import { workspace } from "../support/workspace.js";
import { expressions, HELPERS, LIBRARY, oddInputs, soundInputs } from "./generated-policies.js";
import { opa, policiesOf } from "./support.js";

const seed = Number(process.env.SEED ?? 12);
const generated = fc.sample(expressions, { seed, numRuns: 80 });
const inputs = [soundInputs, oddInputs].flatMap((kind) => fc.sample(kind, { seed, numRuns: 6 }));

const POLICY = `package after_resolution
${HELPERS}
${generated.map(([rego], index) => `result := ${rego} if input.case == ${index}`).join("\n")}
deny contains {"id": "result", "level": "violation", "message": "", "context": result}`;

/** For each policy and each input, the value or "error". */
async function results(options) {
  const policies = await policiesOf({ "a.rego": POLICY, "lib.rego": LIBRARY }, options);
  function resultOf(input) {
    try {
      return policies.evaluateEach("after_resolution", [input])[0][0].context;
    } catch (error) {
      if (!/failed: it cannot take|takes an array, a set/.test(error.message) || !error.location) throw error;
      return "error";
    }
  }
  return generated.map((_, index) => inputs.map((input) => resultOf({ ...input, case: index })));
}

function opaResults() {
  const rules = generated.map(([, rego], index) => `result[${index}] := ${rego}`);
  const cwd = workspace({
    "a.rego": `package a\n${HELPERS}\n${rules.join("\n")}`,
    "lib.rego": LIBRARY,
    "data.json": JSON.stringify({ inputs }),
  });
  const query = "[result | some given in data.inputs; result := data.a.result with input as given]";
  const byInput = JSON.parse(opa(["eval", "--format", "raw", "--data", ".", query], cwd));
  return generated.map((_, index) => byInput.map((result) => result[index]));
}

test("an index changes no value and hides no error, and every value is OPA's", async () => {
  const [indexed, plain, reference] = [await results({}), await results({ unindexed: true }), opaResults()];
  for (const [index, [rego]] of generated.entries()) {
    expect(indexed[index], rego).toEqual(plain[index]);
    // To OPA, a failure is only undefined. The first half of the inputs can cause none.
    const canFail = (at) => at >= inputs.length / 2 && plain[index][at] === "error";
    expect(plain[index], rego).toEqual(reference[index].map((value, at) => (canFail(at) ? "error" : value)));
  }
  const all = plain.flat();
  expect(all.filter((value) => value === "error").length).toBeGreaterThan(all.length / 20);
  expect(all.filter((value) => value !== "error" && value.length > 0).length).toBeGreaterThan(all.length / 5);
});

test("many of the generated policies do get an index", () => {
  const indexes = (options) => {
    const set = readRules([POLICY, LIBRARY].map((text) => ({ file: "a.rego", text })));
    const places = new Places();
    const { texts } = lower(set, stageEntries(set.own, set.graph, set.pins, places.numberOf).rules, places, options);
    return texts.join().match(/^index\d+/gm)?.length ?? 0;
  };
  expect(indexes({})).toBeGreaterThan(generated.length / 3);
  expect(indexes({ unindexed: true })).toBe(0);
});
