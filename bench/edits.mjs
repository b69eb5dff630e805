// Edits of OpenTelemetry's registry. Each makes a text that no run has seen, and those of structure change the findings.
const reworded = (text, count) => text.replace(/brief: >\n +/, `$&Edit ${count}. `);

const addition = (name) =>
  `  - { id: registry.bench.${name}, type: attribute_group, brief: An edit., attributes: [{ id: bench.${name}, type: int, stability: development, brief: An edit. }] }\n`;

export const EDITS = [
  { name: "A brief", file: "error/registry.yaml", change: reworded },
  { name: "A new attribute", file: "error/registry.yaml", change: (text, count) => text + addition(`edit${count}`) },
  {
    name: "The type of `server.port`, which many signals have",
    file: "server/registry.yaml",
    change: (text, count) => reworded(text, count).replace("type: int", "type: double"),
    finds: "compatibility_stable_attribute_changed_type",
  },
  {
    name: "A unit",
    file: "http/metrics.yaml",
    change: (text, count) => text.replace(/unit: "?s"?$/m, `unit: "{edit${count}}"`),
    finds: "compatibility_metric_changed_unit",
  },
];
