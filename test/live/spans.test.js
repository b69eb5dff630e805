import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  adviceOn,
  defining,
  group,
  library,
  metric,
  refs,
  registryOf,
  reportOn,
  resource,
  span,
  summarize,
} from "./support.js";

describe("spans", () => {
  const client = (id, required, others) =>
    group("span", `span.${id}`, { span_kind: "client", attributes: refs(required, others) });
  const groups = [
    defining(
      "http.method",
      "http.route",
      "url.full",
      "peer.name",
      "queue.name",
      "queue.op",
      "queue.fast.lane",
      "queue.id",
      "queue.key",
      "exit.code",
      "exit.pid",
      "exit.path",
    ),
    client("http.client", ["http.method", "url.full"], ["peer.name", "http.route"]),
    client("queue.send", ["queue.op"], ["queue.name", "queue.id", "peer.name"]),
    client("queue.take", ["queue.op"], ["queue.name", "queue.key", "peer.name"]),
    client("queue.fast.send", ["queue.op", "queue.fast.lane"], ["queue.name", "queue.id", "queue.key", "peer.name"]),
    client("cli", ["exit.code", "exit.pid", "exit.path"]),
  ];
  const carrying = (...names) => Object.fromEntries(names.map((name) => [name, "x"]));

  test.each([false, true])("are matched by name or attributes, and not where there is doubt (v2: %s)", async (v2) => {
    const cases = [
      [span("client", carrying("http.method", "peer.name")), ["url.full"]],
      [span("client", carrying("http.method", "url.full")), []],
      [span("client", {}, "span.http.client"), ["http.method", "url.full"]],
      [span("client", carrying("queue.name", "queue.id")), ["queue.op"]],
      [span("client", carrying("queue.name", "queue.fast.lane")), ["queue.op"]],
      [span("client", carrying("exit.code", "exit.pid")), ["exit.path"]],
      // Two fit equally, and both require it.
      [span("client", carrying("queue.name")), ["queue.op"]],
      // Of another kind; nothing of the family; one shared attribute among others.
      [span("server", carrying("http.method"), "http.client"), []],
      [span("client", carrying("peer.name", "exit.code")), []],
      [span("client", carrying("http.route", "a.a", "a.b", "a.c")), []],
    ];
    await reportOn(
      await registryOf(groups, v2),
      cases.map(([sample]) => sample),
    );
    expect(cases.map(([sample]) => adviceOn(sample).map(({ context }) => context.attribute_key))).toEqual(
      cases.map(([, lacking]) => lacking),
    );
  });

  test("the general definition wins over one that only adds to it", async () => {
    const registry = await registryOf([
      groups[0],
      groups[1],
      client("http.proxy", ["http.method", "url.full", "exit.pid"], ["peer.name", "http.route"]),
    ]);
    const report = await reportOn(registry, [span("client", carrying("http.method"))]);
    expect(summarize(report)).toEqual(["required_attribute_not_present http.client url.full"]);
  });

  test("a span that follows any definition lacks nothing", async () => {
    const names = ["a.x", "a.y", "a.b.x", "a.b.y", "c.x", "c.y"];
    const ids = ["a.one", "a.two", "a.b.one", "c.one", "d.one"];
    const levels = fc.array(fc.constantFrom("required", "listed", "absent"), { minLength: 6, maxLength: 6 });
    const at = (chosen, level) => names.filter((_, index) => chosen[index] === level);
    const property = fc.asyncProperty(fc.tuple(...ids.map(() => levels)), async (all) => {
      const spans = all.map((chosen, index) => client(ids[index], at(chosen, "required"), at(chosen, "listed")));
      const samples = all.flatMap((chosen) =>
        [0, 1, 2, 6].map((more) =>
          span("client", carrying(...at(chosen, "required"), ...at(chosen, "listed").slice(0, more))),
        ),
      );
      expect(summarize(await reportOn(await registryOf([defining(...names), ...spans]), samples))).toEqual([]);
    });
    await fc.assert(property, { seed: 5, numRuns: 30 });
  });

  test("Weaver matches none, and overlooks the points of exponential histograms", async () => {
    const samples = () => [
      span("server", { "library.loan.days": 1 }),
      resource({ "library.branch.code": "n" }),
      metric("library.loan.duration", "histogram", "d", [{ attributes: [], scale: 1, exemplars: [] }]),
    ];
    expect((await reportOn(library, samples())).statistics.advice_type_counts).toEqual({
      required_attribute_not_present: 2,
    });
    expect((await reportOn(library, samples(), { asWeaver: true })).statistics.total_advisories).toBe(0);
  });
});
