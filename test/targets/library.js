// Two small registries, one in each dialect.
const stable = (brief) => ({ stability: "stable", brief });
const unstable = (brief) => ({ stability: "development", brief });
const excluded = { annotations: { code_generation: { exclude: true } } };
const required = (ref) => ({ ref, requirement_level: "required" });
const metric = (name, instrument, attributes) => ({
  name,
  instrument,
  unit: "{loan}",
  ...stable("Loans."),
  attributes,
});

export const LIBRARY = {
  "manifest.yaml": { schema_url: "https://example.com/library/2.0.0" },
  "model.yaml": {
    file_format: "definition/2",
    namespaces: [{ name: "loan", brief: "Books that are out." }],
    attributes: [
      { key: "loan.id", type: "string", ...stable("The loan."), note: "Printed on the slip.", examples: ["L-1"] },
      { key: "loan.days", type: "int", ...stable("How long."), examples: [14] },
      { key: "loan.fine", type: "double", ...stable("What is owed."), examples: [1.5] },
      { key: "loan.label", type: "template[string]", ...stable("A label."), examples: ["red"] },
      { key: "loan.mood", type: "string", ...unstable("The mood."), examples: ["calm"] },
      { key: "loan.secret", type: "string", ...stable("Not for code."), examples: ["x"], ...excluded },
      {
        ...{ key: "loan.number", type: "string", ...stable("The old id."), examples: ["1"] },
        deprecated: { reason: "renamed", renamed_to: "loan.id" },
      },
      {
        ...{ key: "loan.desk", ...stable("Where.") },
        type: {
          members: [
            { id: "front", value: "front", ...stable("At the door.") },
            { id: "drone", value: "drone", ...unstable("By air.") },
            { id: "cellar", value: "cellar", ...stable("Below."), ...excluded },
          ],
        },
      },
      { key: "branch.id", type: "string", ...stable("The branch."), examples: ["north"] },
    ],
    spans: [
      {
        ...{ type: "loan.issue", kind: "server", name: { note: "`issue`" }, ...stable("Lends a book.") },
        attributes: [required("loan.id"), ...["days", "fine", "label", "mood"].map((id) => ({ ref: `loan.${id}` }))],
      },
    ],
    metrics: [
      metric("loan.issued", "counter", [required("loan.desk")]),
      metric("loan.open", "updowncounter", [required("loan.desk")]),
      metric("loan.size", "histogram", [{ ref: "loan.desk", requirement_level: "opt_in" }]),
      metric("loan.longest", "gauge", []),
    ],
    events: [{ name: "loan.returned", ...stable("A book is back."), attributes: [required("loan.id")] }],
    entities: [{ type: "branch", ...stable("A building."), identity: [{ ref: "branch.id" }] }],
  },
};

export const LEGACY = {
  "model.yaml": `groups:
  - id: peer
    type: span
    span_kind: client
    prefix: peer
    brief: A call.
    attributes:
      - { id: host, type: string, brief: The host., examples: [a], tag: where }
      - { id: ip, type: string, brief: The address., examples: ["::1"], tag: where }
      - { id: port, type: number, brief: The port., examples: [80], required: { conditional: If not 80. } }
    constraints:
      - any_of: [peer.host, [peer.ip, peer.port]]
`,
};
