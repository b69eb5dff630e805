// Conformance cases whose expected value, recorded from Weaver 0.25.1 with OpenTelemetry's policy packages, is wrong.

/** A correction of the gate's findings, each of which is `<rule> <subject>`. */
const findings =
  ({ without = /^$/, also = {} }) =>
  (expected) => {
    const added = Object.entries(also).flatMap(([rule, subjects]) => subjects.map((name) => `${rule} ${name}`));
    return { ...expected, findings: [...expected.findings.filter((line) => !without.test(line)), ...added].sort() };
  };

// The packages know an entity by its group's id, so `resource.host` seems removed when the id becomes `entity.host`.
const RESOURCE_IDS = /^compatibility_entity_missing resource\./;

module.exports = {
  ...require("./weaver-fixes.cjs"),

  // The entity's type is `entity.test`. Weaver takes the first word for part of a group's id.
  "gate/naming_conventions-attribute_complex_type_violation": findings({
    without: / test$/,
    also: { naming_convention_attribute_complex_type_violation: ["entity.test"] },
  }),

  "gate/semconv-v1.37.0-against-v1.36.0": findings({ without: RESOURCE_IDS }),

  "gate/semconv-v1.36.0-against-v1.30.0": findings({
    without: RESOURCE_IDS,
    also: {
      // Matched by name, two stable entities show that descriptive attributes became identifying.
      compatibility_entity_changed_identity: ["service", "telemetry.sdk"],
      compatibility_entity_missing_attribute: ["service", "telemetry.sdk"],
    },
  }),
};
