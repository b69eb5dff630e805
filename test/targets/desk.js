// A component with name templates and personal data, and what each client's program must send for it.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { LIBRARY } from "./library.js";

const model = LIBRARY["model.yaml"];
const stable = (brief) => ({ stability: "stable", brief });
const attribute = (key, type, examples, annotations) => ({ key, type, ...stable("A fact."), examples, annotations });
const members = ["post", "_OTHER"].map((value) => ({
  id: value.toLowerCase().replace("_", ""),
  value,
  ...stable("A way."),
}));
const sampled = (ref, level = "recommended") => ({ ref, requirement_level: level, sampling_relevant: true });

export const DESK = {
  ...LIBRARY,
  "model.yaml": {
    ...model,
    attributes: [
      ...model.attributes,
      attribute("service.name", "string", ["desk"]),
      attribute("reminder.way", { members }),
      attribute("reader.email", "string", ["a@example.com"], { personal_data: true }),
      attribute("reader.age", "int", [9], { privacy: { sensitivity: "PII" } }),
      attribute("reader.alias", "template[string[]]", [["b"]], { pii: true }),
    ],
    spans: [
      ...model.spans,
      {
        ...{ type: "reminder.send", kind: "producer", ...stable("Reminds a reader.") },
        name: { templates: ["{reminder.way} after {loan.days} days", "remind by {reminder.way}"] },
        attributes: [
          ...[sampled("reminder.way", "required"), sampled("loan.days")],
          ...["email", "age", "alias"].map((name) => ({ ref: `reader.${name}`, requirement_level: "opt_in" })),
        ],
      },
    ],
    metrics: [
      ...model.metrics,
      {
        ...{ name: "reminder.sent", instrument: "counter", unit: "{reminder}", ...stable("Reminders.") },
        annotations: { code_generation: { metric_value_type: "int" } },
        attributes: [{ ref: "reader.email", requirement_level: "opt_in" }],
      },
    ],
    component: {
      brief: "The lending desk.",
      resource: {
        entities: ["branch"],
        attributes: [{ ref: "service.name", requirement_level: "required", value: "desk" }],
      },
      instrumentation_scope: { name: "com.example.desk" },
      emits: { spans: ["*"], metrics: ["*"], events: ["*"] },
    },
  },
};

export const LIVE_CHECK = "live-check -r model --format json --no-stream --fail-on improvement --".split(" ");

const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const valuesOf = ({ attributes }) => Object.fromEntries(attributes.map(({ name, value }) => [name, value]));

/** `report` is the live check, which also judges the scope, of a program generated with `personal_data=hash`. */
export function assertDeskTelemetry(report) {
  const all = (kind) => report.samples.flatMap((sample) => sample[kind] ?? []);
  const spans = new Map(all("span").map((span) => [span.name, span]));
  assert.deepEqual([...spans.keys()].sort(), ["issue", "post after 3 days", "remind by post", "reminder.send"]);
  assert.equal(spans.get("issue").kind, "server");
  assert.deepEqual(valuesOf(spans.get("issue")), {
    "loan.id": "L-1",
    "loan.days": 14,
    "loan.fine": 2.5,
    "loan.label.a": "b",
  });
  assert.deepEqual(valuesOf(spans.get("post after 3 days")), {
    ...{ "reminder.way": "post", "loan.days": 3 },
    ...{ "reader.email": sha256("é@example.com"), "reader.alias.club": [sha256("b")] },
  });
  const metrics = new Map(all("metric").map((metric) => [metric.name, metric]));
  assert.deepEqual([...metrics.keys()].sort(), [
    "loan.issued",
    "loan.longest",
    "loan.open",
    "loan.size",
    "reminder.sent",
  ]);
  assert.deepEqual(valuesOf(metrics.get("reminder.sent").data_points[0]), { "reader.email": sha256("é@example.com") });
  assert.deepEqual(all("log").map(valuesOf), [{ "loan.id": "L-1" }]);
  assert.deepEqual(valuesOf(all("resource")[0]), { "branch.id": "north", "service.name": "desk" });
}
