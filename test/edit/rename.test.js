import { expect, test } from "vitest";
import { parse } from "yaml";
import { rename } from "../../src/edit/rename/rename.js";
import { asFiles, attribute, metric, registryGroup } from "../support/registry.js";
import { edited, yaml } from "./support.js";

const renamed = (groups, from, to, more) => edited(rename, asFiles({ "a.yaml": { groups } }), { from, to, ...more });
const groupsIn = ({ files }) => Object.fromEntries(parse(files["a.yaml"]).groups.map((group) => [group.id, group]));
const refsIn = (result, id) => groupsIn(result)[id].attributes.map(({ ref }) => ref);
const unstable = { stability: "development" };
const renamedTo = (name) => ({ reason: "renamed", renamed_to: name });

test("the new attribute is a copy of the old, and only references that break nothing move", async () => {
  const before = yaml`
    file_format: definition/2
    attributes:
      # From the first release.
      - key: shop.coupon
        type: string
        stability: stable
        brief: 'The coupon.' # not the gift card
        examples: [A]

      - key: shop.voucher
        type: string
        stability: stable
        deprecated: { reason: renamed, renamed_to: shop.coupon }
        brief: The voucher.
        examples: [A]
    events:
      - name: shop.settled
        stability: stable
        brief: Settled.
        attributes:
          - ref: shop.coupon
      - name: shop.trial
        stability: development
        brief: On trial.
        attributes:
          - ref: "shop.coupon"
  `;
  const { files, moved, kept, again } = await edited(
    rename,
    { "a.yaml": before },
    { from: "shop.coupon", to: "shop.code" },
  );
  expect(files["a.yaml"]).toBe(
    before
      .replace("stable\n", "stable\n    deprecated:\n      reason: renamed\n      renamed_to: shop.code\n")
      .replace(
        "  - key: shop.voucher",
        "  - key: shop.code\n    type: string\n    stability: stable\n    brief: 'The coupon.' # not the gift card\n    examples: [A]\n\n$&",
      )
      .replace("renamed_to: shop.coupon", "renamed_to: shop.code")
      .replace('"shop.coupon"', '"shop.code"'),
  );
  expect(moved).toBe(2);
  expect(kept).toMatchObject([{ location: { line: 21 }, reason: expect.stringContaining("`shop.settled`") }]);
  expect((await again()).edits).toEqual([]);
});

test("a reference stays with the one that it overrides, and with a deprecated signal", async () => {
  const result = await renamed(
    [
      registryGroup("a", [attribute("a.old")]),
      registryGroup("common", [{ ref: "a.old" }]),
      metric("a.stable", [], { extends: "registry.common" }),
      metric("a.child", [{ ref: "a.old", note: "More." }], { ...unstable, extends: "registry.common" }),
      metric("a.retired", [{ ref: "a.old" }], { ...unstable, deprecated: { reason: "obsoleted" } }),
      metric("a.free", [{ ref: "a.old" }], unstable),
    ],
    "a.old",
    "a.new",
  );
  const ids = ["registry.common", "metric.a.child", "metric.a.retired", "metric.a.free"];
  expect(ids.flatMap((id) => refsIn(result, id))).toEqual(["a.old", "a.old", "a.old", "a.new"]);
  expect(result.kept).toHaveLength(3);
});

test("an attribute that a stable metric defines, or that leaves its prefix, gets a group of its own", async () => {
  const inMetric = await renamed([metric("a.count", [attribute("a.old")])], "a.old", "a.new");
  const prefixed = await renamed([registryGroup("a", [attribute("old")], { prefix: "b" })], "b.old", "a.new");
  for (const result of [inMetric, prefixed]) {
    const [holder, added] = Object.values(groupsIn(result));
    expect(holder.attributes).toMatchObject([{ deprecated: renamedTo("a.new") }]);
    expect(added).toMatchObject({ type: "attribute_group", attributes: [{ id: "a.new", type: "string" }] });
  }
});

test("a signal's copy refers to the attributes that the signal defines, as that does", async () => {
  const defined = attribute("a.id", { requirement_level: "required" });
  const groups = groupsIn(await renamed([metric("a.old", [defined])], "a.old", "a.new"));
  expect(groups["metric.a.old"].deprecated).toEqual(renamedTo("a.new"));
  expect(groups["metric.a.new"]).toEqual(metric("a.new", [{ ref: "a.id" }]));
});

test("associations follow an entity", async () => {
  const entity = { id: "entity.till", type: "entity", name: "till", brief: "A till.", ...unstable };
  const result = await renamed(
    [
      registryGroup("a", [attribute("a.id")]),
      { ...entity, attributes: [{ ref: "a.id", role: "identifying" }] },
      metric("a.count", [], { ...unstable, entity_associations: [{ all_of: ["till"] }] }),
    ],
    "till",
    "register",
  );
  expect(groupsIn(result)["entity.register"].name).toBe("register");
  expect(groupsIn(result)["metric.a.count"].entity_associations).toEqual([{ all_of: ["register"] }]);
});

test("an enum member is renamed with its value", async () => {
  const member = (id) => ({ id, value: id, stability: "stable", brief: "A way." });
  const enumeration = attribute("a.way", { type: { members: [member("post"), member("van")] }, examples: undefined });
  const result = await renamed([registryGroup("a", [enumeration])], "post", "mail", { memberOf: "a.way" });
  expect(groupsIn(result)["registry.a"].attributes[0].type.members).toEqual([
    { ...member("post"), deprecated: renamedTo("mail") },
    member("mail"),
    member("van"),
  ]);
});

const CROWDED = [
  registryGroup("a", [
    attribute("a.one"),
    attribute("a.two"),
    attribute("a.gone", { deprecated: { reason: "obsoleted" } }),
  ]),
  metric("a.two", []),
];

test.each([
  ["a.on", "a.new", "The registry has no definition `a.on`.", "Did you mean `a.one`?"],
  ["a.two", "a.new", "`a.two` names more than one kind of definition: attribute and metric.", "--kind"],
  ["a.one", "a.two", "The attribute `a.one` cannot be renamed: `a.two` exists already.", "`renamed_to`"],
  ["a.gone", "a.new", "The attribute `a.gone` cannot be renamed: it is deprecated already.", ""],
  ["a.one", "a new", "The new name is empty, or has white space or a control character.", ""],
  ["a.one", "a.New", "The rename would fail the rule naming_convention_attr_has_namespace", "--force"],
])("%s to %s is refused", async (from, to, message, help) => {
  const error = await renamed(CROWDED, from, to).catch((thrown) => thrown);
  expect(error.message).toContain(message);
  expect(error.help ?? "").toContain(help);
});

test("`kind` chooses, and `force` overrules the rules", async () => {
  const result = await renamed(CROWDED, "a.two", "a.Three", { kind: "metric", force: true });
  expect(Object.keys(groupsIn(result))).toEqual(["registry.a", "metric.a.two", "metric.a.Three"]);
});
