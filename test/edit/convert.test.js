import { expect, test } from "vitest";
import { convert } from "../../src/edit/convert/convert.js";
import { asFiles, attribute, metric, registryGroup } from "../support/registry.js";
import { edited, yaml } from "./support.js";

test("each group moves to the list of its kind, with its comments and its spelling", async () => {
  const before = yaml`
    # Licence.
    groups:
      - id: registry.shop
        type: attribute_group
        display_name: Shop
        brief: What the shop knows.
        attributes:
          # Never personal.
          - id: shop.id
            type: string
            stability: stable
            brief: &id >
              The shop.
            examples: ['a']

      - id: common
        type: attribute_group
        brief: Shared.
        attributes: [{ ref: shop.id }]

      - id: metric.shop.orders # the oldest
        type: metric
        metric_name: shop.orders
        stability: stable
        brief: *id
        instrument: counter
        unit: "{order}"
        extends: common

      - id: span.shop.pay
        type: span
        span_kind: client
        stability: stable
        brief: Pays.
        attributes:
          - id: shop.tender
            type: int
            requirement_level: required
            stability: stable
            brief: The tender.

      - id: span.shop.pay.card
        type: span
        span_kind: client
        extends: span.shop.pay
        stability: stable
        brief: Pays by card.

      - id: entity.shop
        type: entity
        name: shop
        stability: stable
        brief: A shop.
        attributes:
          - ref: shop.tender
            requirement_level: opt_in
          - ref: shop.id
            role: identifying
    # The end.
  `;
  const { files, left, hiddenGroups, unnamedSpans, again } = await edited(convert, { "shop.yaml": before });
  expect(left).toEqual([]);
  expect(files["shop.yaml"]).toBe(yaml`
    # Licence.
    file_format: definition/2
    attributes:
      # Shop
      # What the shop knows.
      # Never personal.
      - key: shop.id
        type: string
        stability: stable
        brief: &id >
          The shop.
        examples: ['a']
      - key: shop.tender
        type: int
        stability: stable
        brief: The tender.

    attribute_groups:
      # Shared.
      - id: common
        visibility: internal
        attributes: [{ ref: shop.id }]

    metrics:
      - name: shop.orders # the oldest
        stability: stable
        brief: *id
        instrument: counter
        unit: "{order}"
        attributes:
          - ref_group: common

    spans:
      - type: shop.pay
        kind: client
        name:
          note: ""
        stability: stable
        brief: Pays.
        attributes:
          - ref: shop.tender
            requirement_level: required

    span_refinements:
      - id: span.shop.pay.card
        ref: shop.pay
        stability: stable
        brief: Pays by card.

    entities:
      - type: shop
        stability: stable
        brief: A shop.
        identity:
          - ref: shop.id
        description:
          - ref: shop.tender
            requirement_level: opt_in
    # The end.
  `);
  expect([hiddenGroups, unnamedSpans]).toEqual([["registry.shop", "common"], ["shop.pay"]]);
  expect((await again()).edits).toEqual([]);
});

const signal = (type, more) => ({ id: `${type}.a.b`, type, stability: "stable", brief: "A.", ...more });
const body = { id: "a.b", type: "string", requirement_level: "required" };

test.each([
  [[signal("event", { name: "a.b", body })], "definition/2 has no `body` on an event."],
  [[signal("entity", { name: "a.b" })], "`entity.a.b` has no identifying attribute, which definition/2 requires."],
  [[signal("span")], "`span.a.b` has no `span_kind`, which definition/2 requires."],
  [[signal("scope")], "definition/2 has no list for `scope.a.b`, whose type is scope."],
  [[registryGroup("a", [attribute("b")], { prefix: "a" })], "definition/2 has no `prefix` on an attribute group."],
  [[metric("a.b", [], { deprecated: "Gone." })], "definition/2 has no deprecation in plain text."],
  [
    [metric("a.b", []), metric("a.c", [], { extends: "metric.a.b" })],
    "`metric.a.c` extends a metric of another name, which definition/2 cannot say.",
  ],
  [
    [metric("a.b", [], { id: "odd" }), signal("event", { name: "a.b", extends: "odd" })],
    "Other groups extend `odd`, which definition/2 would call `metric.a.b`.",
  ],
])("what definition/2 cannot hold is left alone, with the reason and its line: %#", async (groups, reason) => {
  const { edits, left } = await edited(convert, asFiles({ "a.yaml": { groups } }));
  expect(edits).toEqual([]);
  expect(left).toMatchObject([{ reason, location: { line: expect.any(Number) } }]);
});

test("only the file that would change another's meaning is left alone", async () => {
  const files = asFiles({
    "a.yaml": { groups: [metric("a.uses", [{ ref: "a.id" }])] },
    "b.yaml": { groups: [registryGroup("a", [attribute("a.id", { requirement_level: "required" })])] },
    "c.yaml": { groups: [registryGroup("c", [attribute("c.id")])] },
  });
  const result = await edited(convert, files);
  expect(result.left).toMatchObject([{ file: /b\.yaml$/, reason: expect.stringContaining("`a.uses`") }]);
  expect(Object.keys(files).filter((name) => result.files[name] === files[name])).toEqual(["b.yaml"]);
  expect((await result.again()).edits).toEqual([]);
});

test("JSON is left alone, and a registry with errors is refused", async () => {
  const json = JSON.stringify({ groups: [registryGroup("a", [attribute("a.id")])] });
  expect((await edited(convert, { "a.yaml": json })).left[0].reason).toContain("written in brackets");
  const broken = asFiles({ "a.yaml": { groups: [metric("a.b", [{ ref: "a.nothing" }])] } });
  await expect(edited(convert, broken)).rejects.toThrow("a.nothing");
});
