import { describe, expect, test } from "vitest";
import { load, metric, resolved, urlOf } from "../support/registry.js";
import { counter, entity, excluded, folder, key, keysOf, members, v2 } from "./v2-files.js";

const lib = folder(
  "lib",
  [],
  v2({
    attributes: [
      key("q.id"),
      key("q.size", { type: "int", examples: [1] }),
      key("q.mode", { type: members("fifo") }),
      key("q.secret", excluded),
    ],
    metrics: [
      counter("q.sent", [
        { ref: "q.id", requirement_level: "required" },
        { ref: "q.size", brief: "In bytes." },
        "q.mode",
      ]),
    ],
    entities: [entity("q", "q.id", { description: [{ ref: "q.size" }] })],
  }),
);
const app = (...files) => ({ ...lib, ...folder("app", ["lib"], ...files) });
const at = { at: "app" };
const document = async (...files) => (await resolved(app(...files), at)).v2;
const problems = async (...files) => (await load(app(...files), at)).problems;
const refinement = (more) => v2({ metric_refinements: [{ id: "mine", ref: "q.sent", ...more }] });
const idsOf = ({ attributes }) => attributes.find((each) => each.key === "q.mode").type.members.map(({ id }) => id);

describe("imports.attributes", () => {
  test("makes them the registry's attributes, once each, under their source", async () => {
    const { registry } = await document({ imports: { attributes: ["q.id", "lib:q.*"] } });
    expect(keysOf(registry.attributes)).toEqual(["q.id", "q.mode", "q.size"]);
    expect(registry.attributes[0].provenance).toEqual({ source: urlOf("lib") });
  });

  test("leaves the registry's own definition in place", async () => {
    const { registry } = await document(
      v2({ attributes: [key("q.id", { brief: "Ours." })], imports: { attributes: ["q.*"] } }),
    );
    expect(registry.attributes.filter((each) => each.key === "q.id")).toMatchObject([{ brief: "Ours." }]);
  });

  test("refuses the name of an excluded attribute", async () => {
    expect(await problems({ imports: { attributes: ["q.secret"] } })).toEqual([
      expect.stringMatching(/^reference_excluded app\/a.yaml:3:7 /),
    ]);
  });
});

describe("narrowing", () => {
  test.each([
    [{ inherit_attributes: false, attributes: [{ ref: "q.size" }] }, ["q.size"]],
    [{ inherit_attributes: ["q.i*"], attributes: [{ ref: "q.size" }] }, ["q.id", "q.size"]],
    [{ exclude_attributes: ["q.mode"] }, ["q.id", "q.size"]],
    [{ exclude_attributes: ["q.*"], attributes: [{ ref: "q.size" }] }, ["q.size"]],
  ])("%j keeps %j with their inherited fields, in a refinement, a reference and an `extends`", async (keys, kept) => {
    for (const file of [
      refinement(keys),
      { groups: [{ metric_ref: "q.sent", ...keys }] },
      { groups: [metric("app.sent", [], { extends: "metric.q.sent", ...keys })] },
    ]) {
      const [{ attributes }] = (await document(file)).refinements.metrics;
      expect(keysOf(attributes)).toEqual(kept);
      expect(attributes.at(-1).brief).toBe("In bytes.");
    }
  });

  test("an import narrows its signal, though a pattern imports it too", async () => {
    const { registry } = await document(
      v2({ imports: { metrics: ["q.*", { name: "q.sent", attributes: ["q.id"] }] } }),
    );
    expect(registry.metrics).toMatchObject([
      { name: "q.sent", attributes: [{ key: "q.id", requirement_level: "required" }] },
    ]);
    expect(registry.metrics[0].provenance.source).toBe(urlOf("lib"));
  });

  test("an entity keeps its identity", async () => {
    const narrowed = (keys) => v2({ entity_refinements: [{ id: "mine", ref: "q", ...keys }] });
    const [kept] = (await document(narrowed({ inherit_attributes: false }))).refinements.entities;
    expect([keysOf(kept.identity), keysOf(kept.description)]).toEqual([["q.id"], []]);
    expect(await problems(narrowed({ exclude_attributes: ["q.id"] }))).toEqual([
      expect.stringMatching(/^refinement_changes_identity /),
    ]);
  });

  test.each([
    [{ exclude_attributes: ["q.sise"] }, "`metric.q.sent` has no attribute `q.sise`. Did you mean `q.size`?"],
    [{ exclude_attributes: ["q.id"], attributes: [{ ref: "q.id" }] }, "`q.id` is both excluded and listed"],
  ])("%j is a mistake", async (keys, text) => {
    expect(await problems(refinement(keys))).toEqual([expect.stringContaining(text)]);
  });
});

describe("members added by a reference", () => {
  const adding = (...ids) => ({ attributes: [{ ref: "q.mode", type: members(...ids) }] });

  test("hold for the group and those that build on it, and for no other", async () => {
    const file = v2({
      metrics: [counter("app.other", ["q.mode"])],
      metric_refinements: [
        { id: "mine", ref: "q.sent", ...adding("lifo") },
        { id: "more", ref: "mine", ...adding("random") },
      ],
    });
    file.metric_refinements[0].id = "metric.mine";
    const { refinements } = await document(file);
    expect(refinements.metrics.map(idsOf)).toEqual([["fifo"], ["fifo", "lifo"], ["fifo", "lifo", "random"]]);
  });

  test("do not reach the definition of the registry's own enum", async () => {
    const { registry } = await document(
      v2({
        attributes: [key("q.mode", { type: members("one") })],
        metrics: [counter("app.sent", adding("two").attributes)],
      }),
    );
    expect([idsOf(registry), idsOf(registry.metrics[0])]).toEqual([["one"], ["one", "two"]]);
  });

  test.each([
    [{ ref: "q.id", type: members("a") }, "`q.id` is of type string, so a reference cannot give it members."],
    [
      { ref: "q.mode", type: { members: [{ id: "fifo", value: "FIFO" }] } },
      'its member `fifo` has the value "fifo", not "FIFO"',
    ],
    [
      { ref: "q.mode", type: { members: [{ id: "first", value: "fifo" }] } },
      '"fifo" is the value of its member `fifo`',
    ],
  ])("%j is refused", async (attribute, text) => {
    expect(await problems(refinement({ attributes: [attribute] }))).toEqual([expect.stringContaining(text)]);
  });

  test("are joined when two dependencies add some, and leaving out conflicts with requiring", async () => {
    const diamond = (left, right) => ({
      ...lib,
      ...folder("left", ["lib"], { groups: [{ metric_ref: "q.sent", ...left }] }),
      ...folder("right", ["lib"], { groups: [{ metric_ref: "q.sent", ...right }] }),
      ...folder("app", ["left", "right"], { imports: { metrics: ["q.*"] } }),
    });
    const [merged] = (await resolved(diamond(adding("a"), { ...adding("b"), exclude_attributes: ["q.size"] }), at)).v2
      .registry.metrics;
    expect([idsOf(merged), keysOf(merged.attributes)]).toEqual([
      ["fifo", "a", "b"],
      ["q.id", "q.mode"],
    ]);
    const requiring = { attributes: [{ ref: "q.size", requirement_level: "required" }] };
    expect((await load(diamond(requiring, { exclude_attributes: ["q.size"] }), at)).problems).toEqual([
      expect.stringMatching(/^reference_conflict /),
    ]);
  });
});
