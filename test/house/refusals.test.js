import { expect, test } from "vitest";
import { failureOf } from "../policy/support.js";
import { project, rule } from "./support.js";

const NOTHING = 'findings contains {"message": "m"} if false';
const reading = (text) => `findings contains {"message": "m"} if ${text}`;
const house = (body, options) => rule("semgate.house.mine", body, options);

test.each([
  [`package semgate.house.mine\n${NOTHING}`, 1, "has no metadata"],
  [`package acme.rules\n${NOTHING}`, 2, "No set runs the package `acme.rules`"],
  [rule("acme.mine", NOTHING), 7, "`semgate.house.<id>` for definitions"],
  [rule("semgate.compatability.mine", NOTHING), 6, "Did you mean `semgate.compatibility.mine`?"],
  [rule("semgate.house.team.mine", NOTHING), 6, "would never be checked"],
  [rule("semgate.house", NOTHING), 6, "would never be checked"],
  [rule("after_resolution", NOTHING), 7, "would never be checked"],
  [rule("semgate.house.Mine", NOTHING), 6, "cannot be the id"],
  [house('finding contains {"message": "m"} if false'), 7, "has no `findings`"],
  [house('deny contains {"message": "m"} if false'), 7, "has no `findings`"],
  [house(`${NOTHING}\n${NOTHING.replace("findings", "findngs")}`), 8, "Nothing uses `findngs`"],
  [`package semgate.house.mine\nviolations contains "m"`, 2, "Nothing uses `violations`"],
  [house("findings contains {"), 8, "xpected"],
  [house(NOTHING, { level: "error" }), 5, "`level` cannot be `error`"],
  [house(NOTHING, { level: "[violation" }), 6, ""],
  [house(NOTHING).replace("# title", "# titel"), 2, "Did you mean `title`?"],
  [house(NOTHING, { custom: "paramters: {}" }), 6, "Did you mean `parameters`?"],
  [house(NOTHING, { custom: "parameters: {limit: 3}" }), 6, "a mapping with a `default`"],
  [house(NOTHING, { custom: "format_version: 2\nnovelty: 1" }), 6, "version 2 of the rules' contract"],
  [house(reading("input.changes[0]")), 7, "must be `semgate.compatibility.mine`"],
  [house(reading("input.groups[0]")), 7, "reads `input.groups`, which it is never given"],
  [house(reading("input.registry.definitions.metrics[_]")), 7, "Did you mean `metric`?"],
  [
    house(reading("input.parameters.limt"), { custom: "parameters: {limit: {default: 1}}" }),
    8,
    "Did you mean `limit`?",
  ],
  [house(reading("data.semgate.lib.definition.enumz[_]")), 7, "Did you mean `enums`?"],
  [house(reading('data.semgate.lib.compatibility.changed_field("a", "b")')), 6, "which it is never given"],
  [rule("semgate.advice.mine", reading("input.sample.spam")), 7, "Did you mean `span`?"],
])("%s is refused at line %i", async (text, line, words) => {
  const failure = await failureOf(project({ "policies/mine.rego": text }).judge);
  expect(failure).toEqual({ place: `mine.rego:${line}`, text: expect.stringContaining(words) });
});

test("neither a test nor a policy for Weaver hides a rule that would never run", async () => {
  const beside = {
    "policies/deny.rego": 'package after_resolution\ndeny contains "m" if false',
    "policies/mine_test.rego": "package acme\ntest_none if count(findings) == 0",
  };
  for (const [text, place] of [
    [rule("after_resolution", NOTHING), "mine.rego:7"],
    [`package acme\n${reading("input.changes[0]")}`, "mine.rego:2"],
  ]) {
    expect((await failureOf(project({ ...beside, "policies/mine.rego": text }).judge)).place).toBe(place);
  }
  const library = project({ ...beside, "policies/mine.rego": `package acme\n${reading("input.groups[0]")}` });
  expect((await library.judge()).passed).toBe(true);
});

test("two rules cannot share an id, and none can take a built-in rule's", async () => {
  const twice = project({ "policies/a.rego": house(NOTHING), "policies/b.rego": rule("semgate.naming.mine", NOTHING) });
  expect(await failureOf(twice.judge)).toMatchObject({ place: "b.rego:6", text: expect.stringContaining("a.rego:6") });
  const taken = project({ "policies/a.rego": rule("semgate.house.waiver_unused", NOTHING) });
  expect((await failureOf(taken.judge)).text).toContain("A built-in rule has the id `waiver_unused`");
});

test("a rule that errs, or gives a malformed finding, stops the gate at its line", async () => {
  const body = `findings contains input.parameters.finding if input.parameters.finding != null
findings contains {"message": lower(input.parameters.text)} if input.parameters.text != null
findings contains {"message": data.semgate.lib.definition.capitalized(input.parameters.name)} if input.parameters.name != null`;
  const custom = "parameters: {finding: {default: null}, text: {default: null}, name: {default: null}}";
  const { judge } = project({ "policies/mine.rego": house(body, { custom }) });
  const subject = { kind: "metric", name: "shop.orders" };
  for (const [mine, line, words] of [
    [{ finding: "text" }, 8, "A finding is an object"],
    [{ finding: { subject } }, 8, "has no `message`"],
    [{ finding: { message: "m" } }, 8, "has no `subject`"],
    [{ finding: { message: "m", subject, level: "information" } }, 8, "`custom.level`"],
    [{ finding: { message: "m", subject: { kind: "metrics", name: "a" } } }, 8, "Did you mean `metric`?"],
    [{ finding: { message: "m", subject, change: 0 } }, 8, "No change has the id 0"],
    [{ finding: { message: "m", subject, class: "breaking" } }, 8, "no `change`"],
    [{ text: 1 }, 9, "`lower(1)` failed"],
    [{ name: 1 }, 7, "The rule `mine` could not judge in semgate/policies/gate/definition.rego"],
  ]) {
    const failure = await failureOf(() => judge({ parameters: { mine } }));
    expect(failure).toEqual({ place: `mine.rego:${line}`, text: expect.stringContaining(words) });
  }
  // A subject that the registry lacks has no line, so the finding points at the rule.
  const lost = { message: "m", subject: { kind: "span", name: "none" }, place: { part: ["body", "x"] } };
  expect((await judge({ parameters: { mine: { finding: lost } } })).findings).toMatchObject([
    { location: { line: 8 } },
  ]);
});

test("data that nothing gives is an error", async () => {
  const { judge, at } = project({ "policies/mine.rego": house(reading("data.teams.none")), "teams.yaml": "a: b" });
  expect((await failureOf(judge)).text).toContain("reads `data.teams`, which nothing gives");
  expect((await judge({ data: [at("teams.yaml")] })).passed).toBe(true);
});
