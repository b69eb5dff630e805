import fc from "fast-check";
import { expect, test } from "vitest";
import { liveTextReport } from "../../src/report/live/text.js";
import { adviceOn, refs, registryV2, reportOn, scope, span } from "./support.js";

const setTo = (ref, note, requirement_level = "required") => ({ ref, note, requirement_level });
const queue = (type, operation, system, more = []) => ({
  type,
  attributes: [
    system ? setTo("queue.system", `MUST be set to \`"${system}"\`.`) : refs(["queue.system"])[0],
    setTo("queue.operation", `SHOULD be set to \`${operation}\`.`, "recommended"),
    ...refs(more, ["peer.name"]),
  ],
});
const failure = { ref: "error.type", requirement_level: { conditionally_required: "If it failed." } };

// The three ways in which conventions mark a system: in the span's note, in the attribute's note, and in the name.
const registry = await registryV2({
  attributes: {
    ...Object.fromEntries(
      ["store.query", "store.command", "store.table", "queue.name", "peer.name", "thread.name"].map((key) => [
        key,
        "string",
      ]),
    ),
    "store.system.name": ["keys", "papers", "rows"],
    "queue.system": ["warren", "log"],
    "queue.operation": ["send", "take"],
    "error.type": ["_OTHER"],
  },
  spans: [
    { type: "store.client", attributes: [...refs(["store.system.name"], ["store.query", "store.table"]), failure] },
    { type: "store.sql.client", attributes: refs([], ["store.query", "peer.name"]) },
    { type: "store.keys.client", attributes: refs(["store.command"], ["store.query"]) },
    {
      type: "store.document.client",
      note: '`store.system.name` MUST be set to `"papers"` and SHOULD be given early.',
      attributes: refs(["store.command", "store.table"], ["store.query"]),
    },
    queue("queue.send", "send"),
    queue("queue.take", "take"),
    queue("queue.rabbit.send", "send", "warren", ["queue.name"]),
    queue("queue.rabbit.take", "take", "warren", ["queue.name"]),
  ],
});

const CONFORMING = [
  ["store.client", { "store.system.name": "rows" }, ["store.system.name"]],
  ["store.client", { "store.system.name": "unheard of" }, ["store.system.name"]],
  [
    "store.keys.client",
    { "store.system.name": "keys", "store.command": "GET" },
    ["store.system.name", "store.command"],
  ],
  [
    "store.document.client",
    { "store.system.name": "papers", "store.command": "find", "store.table": "t" },
    ["store.system.name", "store.command", "store.table"],
  ],
  ["queue.take", { "queue.system": "log", "queue.operation": "take" }, ["queue.system"]],
  [
    "queue.rabbit.send",
    { "queue.system": "warren", "queue.operation": "send", "queue.name": "q" },
    ["queue.system", "queue.name"],
  ],
];

const lacking = (sample) =>
  adviceOn(sample).flatMap(({ id, context }) => (id === "required_attribute_not_present" ? context.attribute_key : []));

test("a conforming span finds its definition, and the loss of any required attribute is caught", async () => {
  const extras = fc.subarray([
    ["thread.name", "main"],
    ["own.tag", "x"],
    ["own.note", "y"],
  ]);
  const property = fc.asyncProperty(fc.constantFrom(...CONFORMING), extras, async ([name, values, required], more) => {
    const query = name.startsWith("store") && { "store.query": "q" };
    const whole = Object.entries({ ...values, ...query, ...Object.fromEntries(more) });
    const conforming = span("client", Object.fromEntries(whole));
    const { coverage } = await reportOn(registry, [conforming]);
    expect(lacking(conforming)).toEqual([]);
    expect(coverage.signals.filter(({ count }) => count > 0)).toMatchObject([{ name }]);
    const damaged = required.map((lost) => span("client", Object.fromEntries(whole.filter(([key]) => key !== lost))));
    await reportOn(registry, damaged);
    expect(damaged.map(lacking)).toEqual(required.map((lost) => [lost]));
  });
  await fc.assert(property, { seed: 2, numRuns: 14 });
});

test("a span's name settles a tie, and without it the report lists the candidates", async () => {
  const named = (name) => span("client", { "queue.system": "warren" }, name);
  const samples = [scope("broker"), named("orders take"), named("declare"), span("server", {}, "other")];
  const report = await reportOn(registry, samples);
  expect(samples.slice(1, 3).map(lacking)).toEqual([["queue.name"], []]);
  expect(report.coverage.unmatched_spans).toEqual([
    {
      scope: "broker",
      kind: "client",
      name: "declare",
      candidates: ["queue.rabbit.send", "queue.rabbit.take"],
      count: 1,
    },
    { scope: "broker", kind: "server", name: "other", count: 1 },
  ]);
  const text = liveTextReport(report);
  expect(text).toContain("Spans by definition\n  1×  queue.rabbit.take  1 of 4 attributes seen");
  expect(text).toContain("1×  `other`  server, from broker");
  expect(text).toContain("Spans: 1 of 3 matched a definition.");
});

test("a span of outdated names is still taken for one of its family", async () => {
  const samples = [
    span("client", { "store.statement": "q", "own.tag": "x" }),
    span("client", { "stores.statement": "q" }),
  ];
  await reportOn(registry, samples);
  expect(samples.map(lacking)).toEqual([["store.system.name"], []]);
});

test("a failed span without `error.type` is a violation where its definition asks for it", async () => {
  const failed = (values) => ({ span: { ...span("client", values).span, status: { code: "error", message: "" } } });
  const rows = { "store.system.name": "rows" };
  const samples = [failed(rows), failed({}), failed({ ...rows, "error.type": "timeout" }), span("client", rows)];
  const { findings } = await reportOn(registry, samples);
  expect(findings.map(({ id, level, subject, count }) => [id, level, subject.name, count])).toEqual([
    ["error_type_not_present", "violation", "store.client", 1],
    ["error_type_recommended", "improvement", "*", 1],
  ]);
});
