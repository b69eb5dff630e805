import { expect, test } from "vitest";
import { definitions, gate } from "./registries.js";

async function verdict(before, after) {
  const { findings, summary } = await gate(
    { "old/a.yaml": before, "new/a.yaml": after },
    { ruleSets: ["compatibility"] },
  );
  return [summary.version.needed_bump, ...findings.map(({ id }) => id.replace("compatibility_", ""))];
}

const [DRAFT, STABLE] = [{ stability: "development" }, { stability: "stable" }];
const RETIRED = { ...DRAFT, deprecated: { reason: "obsoleted", note: "Gone." } };
const attribute = (fields) => definitions({ attributes: [{ key: "a.x", ...fields }] });
const enumOf = (value, fields, member = DRAFT) =>
  attribute({ ...fields, type: { members: [{ id: "one", value, ...member }] } });

test.each([
  ["stable", enumOf(1), enumOf("one"), ["major", "stable_attribute_changed_type"]],
  [
    "stable, as its member is",
    enumOf(1, {}, STABLE),
    enumOf("one", {}, STABLE),
    ["major", "stable_enum_member_changed_from_stable"],
  ],
  ["being deprecated", enumOf(1, DRAFT), enumOf("one", RETIRED), ["major", "deprecated_attribute_changed_type"]],
  ["returning", enumOf(1, RETIRED), enumOf("one", DRAFT), ["major", "retired_name_reused"]],
  ["in development", enumOf(1, DRAFT), enumOf("one", DRAFT), ["minor"]],
  ["no enum afterwards", enumOf("one", DRAFT), attribute(DRAFT), ["major", "stable_enum_member_missing"]],
])("an enum whose values change type, and which is %s", async (_, before, after, expected) => {
  expect(await verdict(before, after)).toEqual(expected);
});

test("a member's number and its text are told apart", async () => {
  const { findings } = await gate({ "old/a.yaml": enumOf(1, {}, STABLE), "new/a.yaml": enumOf("1", {}, STABLE) });
  expect(findings.map(({ message }) => message)).toContain(
    'Member `one` of stable attribute `a.x` changed value from `1` to `"1"`.',
  );
});

const field = (id, type, fields) => ({ id, type, requirement_level: "required", ...fields });
const event = (...fields) =>
  JSON.stringify({
    groups: [
      {
        id: "event.a.done",
        type: "event",
        name: "a.done",
        brief: "Text.",
        ...STABLE,
        body: field("done", "map", { fields }),
      },
    ],
  });
const [KEPT, draftMap] = [field("kept", "int"), (leaf) => field("deep", "map", { ...DRAFT, fields: [leaf] })];

test("a body field has the stability of the nearest map that states one", async () => {
  const [before, after] = ["int", "double"].map((type) => event(draftMap(field("leaf", type))));
  expect(await verdict(before, after)).toEqual(["minor"]);
});

test("a map in development may go, unless it takes a stable field with it", async () => {
  const without = (stability) => verdict(event(KEPT, draftMap(field("leaf", "int", stability))), event(KEPT));
  expect([await without(DRAFT), await without(STABLE)]).toEqual([["minor"], ["major", "event_changed_body"]]);
});

test("the value type that generated code takes from an annotation is no mere wording", async () => {
  const metric = (type) =>
    definitions({ metrics: [{ name: "a.size", annotations: { code_generation: { metric_value_type: type } } }] });
  expect(await verdict(metric("int"), metric("double"))).toEqual(["minor"]);
});

test("a removed refinement has a rule of its own, which the waiver of its kind of signal covers", async () => {
  const model = (lists) => definitions({ metrics: [{ name: "a.size" }], ...lists });
  const files = {
    "old/a.yaml": model({ metric_refinements: [{ id: "a.web", ref: "a.size" }] }),
    "new/a.yaml": model(),
  };
  const waivers = [{ rule: "compatibility_metric_missing", subject: "a.web", reason: "Meant." }];
  const { lines, passed } = await gate(files, { ruleSets: ["compatibility"], waivers });
  expect([passed, ...lines]).toEqual([true, "compatibility_refinement_missing a.web old/a.yaml:5"]);
});
