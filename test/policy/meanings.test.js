// Each case is a few rules and the value of `r` that Weaver 0.25.1 gives. They are compiled together, a package each.
import { expect, test } from "vitest";
import { failureOf, policiesOf } from "./support.js";

const INPUT = { none: null, text: "ab", pair: { a: 1, b: 2 }, rows: [{ a: 1, b: 2 }, { a: 3 }], list: [1, 2, 3] };
const DATA = { base: { limit: 7, 404: "missing" } };
const LIBRARIES = {
  "team.rego": "package team\nlimit := 5",
  "mixed.rego": "package mixed\na := 1\nf(x) := x",
  "empty.rego": "package empty",
  "nested.rego": "package teams.a\nlimit := 6\nbroken := lower(input.none)",
};

const VALUES = [
  // An object pattern matches an object with more keys, wherever it gives a value.
  ['r := [x | some {"a": x} in input.rows]', [1, 3]],
  ['r := [x, y] if { {"a": x} := input.pair; input.pair = {"b": y} }', [1, 2]],
  ['r := [1 | some {"a": 1} in input.rows]', [1]],
  ['r := [x | {row | some row in input.rows}[{"a": x}]]', [1, 3]],
  ['r := [x | walk(input.rows, [_, {"a": x}])]', [1, 3]],
  ['f({"a": x}) := x\nr := f(input.pair)', 1],
  ['r := [x, y] if [{"a": x}, 2] = [input.pair, y]', [1, 2]],
  ['r := [1 | x := 1; {"a": x} = input.pair]', []],
  ['r := [1 | not {"a": _} = input.pair]', []],
  ["r := x if [1, x] := [1, 42]", 42],
  // Loops run in order, wherever they stand.
  ['r := [part | part := split({"z.y", "b.a"}[_], ".")[_]]', ["b", "a", "z", "y"]],
  ['r := [concat("", [{"q", "b"}[_], {"z", "a"}[_]]) | true]', ["ba", "bz", "qa", "qz"]],
  ["r := [(10 * a) + b | a > 1; b = input.pair[_]; a = input.list[_]]", [21, 31, 22, 32]],
  ['default r := [x | some x in {"q", "b", "z", "a"}]', ["a", "b", "q", "z"]],
  ["r := [i | not input.list[i] == 1; j := i + 1]", [1, 2]],
  ["r if every key, value in input.pair { true }", true],
  ["r if { false | true }", true],
  // `data` by a key that is not constant.
  ['r := [data[name].limit | some name in ["team", "none", "base"]]', [5, 7]],
  ["r := [data.teams[_].limit | true]", [6]],
  ["r := [[name | data.mixed[name]], data.empty]", [["a"], {}]],
  ["r := data.base[code] if code := 404", "missing"],
  ['r := x if x := object.get(data, ["base", "limit"], 0) with data.base.limit as 9', 9],
  // Heads that OPA's compiler gets wrong.
  ['default p[1] := "one"\ndefault p.a := "a"\ndefault p.b := 0\np.b := 2\nr := p', { 1: "one", a: "a", b: 2 }],
  ["equal := 1\neq := 2\nlt(a, b) := 7\nr := [equal == 1, eq, lt(1, 2), 1 < 2] if x = 1", [true, 2, 7, true]],
  ['m(x) := concat("", [lower(x), "!"])\nr := x if x := lower("A") with lower as m', "a!"],
  ['r := [indexof("", ""), units.parse("2h"), units.parse("1f"), [1 | max([])]]', [-1, 200, 1e-15, []]],
  ['r := sprintf("%5s %f", [1, 2])', "1 2"],
];

const FAILURES = [
  ["r if some x in input.none", "`some ... in` takes an array, a set or an object, but gets null."],
  ["r := [x | some x in input.text]", 'but gets "ab"'],
  ["r := max(input.text)", 'max("ab")'],
  ['r := base64.decode("a.b")', 'base64.decode("a.b")'],
  ['r := json.unmarshal("1 2")', 'json.unmarshal("1 2")'],
  ['r := to_number(".")', 'to_number(".")'],
  ['r := glob.match("[a", [], "a")', 'glob.match("[a"'],
  ['r := strings.replace_n({"": "x"}, "a")', "strings.replace_n("],
  ['r := regex.globs_match("[z-a]", "a")', "runs backwards"],
  ['r := json.patch({}, [{"op": "remove", "path": "/a"}])', 'there is no value at ["a"]'],
  ["r if { lower(input.none) with upper as 1; lower(1) with lower as 1 }", "lower(null)"],
];

async function casesOf(cases, options) {
  const files = cases.map(([rego], index) => [`case${index}.rego`, `package case${index}\n${rego}\n`]);
  const rules = cases.map(
    (_, index) =>
      `deny contains {"id": "r", "level": "violation", "message": "", "context": data.case${index}.r} if input.case == ${index}`,
  );
  const main = `package after_resolution\n${rules.join("\n")}`;
  const policies = await policiesOf({ ...LIBRARIES, ...Object.fromEntries(files), "main.rego": main }, options);
  policies.setData(DATA);
  return (index) => policies.evaluateEach("after_resolution", [{ ...INPUT, case: index }])[0][0]?.context;
}

test.each([false, true])("policies give Weaver's values (with coverage: %s)", async (coverage) => {
  const resultOf = await casesOf(VALUES, { coverage });
  expect(VALUES.map(([rego], index) => [rego, resultOf(index)])).toEqual(VALUES);
});

test("what cannot be evaluated is an error at its line", async () => {
  const resultOf = await casesOf(FAILURES);
  for (const [index, [rego, cause]] of FAILURES.entries()) {
    const failure = await failureOf(() => resultOf(index));
    expect(failure, rego).toEqual({ place: `case${index}.rego:2`, text: expect.stringContaining(cause) });
  }
});

test("a rule that chooses its own package by name is an error only when it does", async () => {
  const policies = await policiesOf({
    "a.rego": "package after_resolution\ndeny contains finding if some finding in data[input.name].deny",
    "team.rego": 'package team\ndeny contains {"id": "team", "level": "violation", "message": ""}',
  });
  const judge = (name) => policies.evaluateEach("after_resolution", [{ name }])[0];
  expect(judge("team").map(({ id }) => id)).toEqual(["team"]);
  expect(await failureOf(() => judge("after_resolution"))).toEqual({
    place: "a.rego:2",
    text: expect.stringContaining("recursive"),
  });
});

test("data that a rule would hide is an error at the rule", async () => {
  const policies = await policiesOf({
    ...LIBRARIES,
    "a.rego": "package after_resolution\ndeny contains 1 if data.team.limit > 5",
  });
  const judge = (data) => {
    policies.setData(data);
    return policies.evaluateEach("after_resolution", [{}]);
  };
  expect(judge({ team: { other: 1 } })).toEqual([[]]);
  for (const data of [{ team: { limit: 9 } }, { team: "text" }]) {
    expect(await failureOf(() => judge(data))).toEqual({
      place: "team.rego:2",
      text: expect.stringContaining("`data.team.limit`"),
    });
  }
});
