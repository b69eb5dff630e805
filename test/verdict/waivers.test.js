import { expect, test } from "vitest";
import { applyWaivers, covers } from "../../src/verdict/waivers.js";
import { weigh } from "../../src/verdict/weigh.js";

const about = (kind, name, context = {}) => ({
  id: "rule",
  level: "violation",
  message: "",
  subject: { kind, name },
  context,
});
const waiver = (keys) => ({ rule: "rule", subject: "*", reason: "Agreed.", ...keys });

const FINDINGS = {
  attribute: about("attribute", "a.b"),
  member: about("attribute", "a.b", { member_id: "cash" }),
  metric: about("metric", "a.b"),
  use: about("metric", "a.b", { attribute_key: "a.c" }),
};

test.each([
  [{ subject: "a.b" }, "attribute member metric use"],
  [{ kind: "metric" }, "metric use"],
  [{ member: "ca*" }, "member"],
  [{ member: "card" }, ""],
  [{ attribute: "a.c" }, "use"],
  [{ attribute: "a.b" }, "attribute member"],
  [{ kind: "span", attribute: "*" }, ""],
])("a waiver with %j covers: %s", (keys, expected) => {
  const covered = Object.keys(FINDINGS).filter((name) => covers(waiver(keys), FINDINGS[name]));
  expect(covered.join(" ")).toBe(expected);
});

test("a member or an attribute is also known from the change", () => {
  const changed = { ...FINDINGS.metric, change: { part: ["attributes", "a.c", "members", "cash"] } };
  const narrowed = [{ attribute: "a.c", member: "cash" }, { attribute: "cash" }, { member: "a.c" }];
  expect(narrowed.map((keys) => covers(waiver(keys), changed))).toEqual([true, false, false]);
});

test("an unused waiver is named in full", () => {
  const { notices } = applyWaivers([FINDINGS.use], [waiver({ subject: "a.b", kind: "span", attribute: "a.c" })]);
  expect(notices).toMatchObject([
    {
      message: "The waiver of `rule` for attribute `a.c` of span `a.b` covers no finding.",
      help: "Remove it, or check its `subject`, `kind` and `attribute`.",
    },
  ]);
});

test("a file is named from the waiver's own file, wherever the command runs", () => {
  const written = waiver({ subject: "model/a.yaml", location: { file: "../semgate.toml" } });
  expect(["../model/a.yaml", "../model/b.yaml"].map((name) => covers(written, about("file", name)))).toEqual([
    true,
    false,
  ]);
});

test("a waiver or a level written for a former id or subject still holds", async () => {
  const moved = {
    ...about("entity", "host"),
    id: "today",
    formerly: [{ id: "rule", subject: { kind: "entity", name: "old" } }],
  };
  expect(["old", "host"].map((subject) => covers(waiver({ subject }), moved))).toEqual([true, false]);
  const levelWith = async (rules) => (await weigh([moved], { rules }, () => true))[0].level;
  expect(await levelWith({ rule: "improvement" })).toBe("improvement");
  expect(await levelWith({ rule: "off", today: "information" })).toBe("information");
});
