// Conformance cases whose expected value, recorded from Weaver 0.25.1, is a result that Weaver has since corrected.

const OTEL = "https://opentelemetry.io/schemas/1.30.0";
const SERVER = "https://server.example.com/schemas/1.0.0";

function objectsIn(value) {
  if (value === null || typeof value !== "object") return [];
  return [...(Array.isArray(value) ? [] : [value]), ...Object.values(value).flatMap(objectsIn)];
}

/** A correction that edits each object of the expected value. */
const each =
  (...edits) =>
  (expected) => {
    for (const object of objectsIn(expected)) for (const edit of edits) edit(object);
    return expected;
  };

const isDefinition = (object) => "stability" in object && "brief" in object;

// What came from a dependency's dependency had no source, as if the registry itself defined it.
const creditUncredited = (source, isTheirs) => (object) => {
  if (isDefinition(object) && isTheirs(object)) object.provenance = { source, ...object.provenance };
};
const isFrom = (folder, keys) => (object) => keys.includes(object.key) || object.provenance?.path?.includes(folder);
const isServers = ({ key }) => key?.startsWith("server.") || key?.startsWith("host.");

// An attribute that a refinement inherits from a dependency was credited to the refinement's file.
const creditInherited = (object) => {
  if (isServers(object)) object.provenance = { source: SERVER };
};

// A missing stability was `alpha`, where the documented default is `development`.
const defaultStability = (object) => {
  if (object.stability === "alpha") object.stability = "development";
};

// A `ref` meant the variant in whichever imported group's id sorted first, and not the definition.
const definedBrief = (object) => {
  if (object.id !== "app.example") return;
  object.attributes.find(({ name }) => name === "error.type").brief = "The error type.";
};

/** A package names every dependency, and holds the definitions that it borrows under a key that Weaver ignores. */
const packaged = (source, isTheirs, borrowed) => (expected) => {
  const { "manifest.yaml": manifest, "resolved.yaml": resolved } = expected.files;
  const index = resolved.dependencies.push(source) - 1;
  each(creditUncredited(index, isTheirs))(resolved);
  manifest.semgate_model = {
    format_version: 1,
    attributes: resolved.attribute_catalog
      .filter(({ provenance }) => provenance?.source === index)
      .map(({ provenance: _index, ...entry }) => ({ ...entry, ...borrowed, source })),
  };
  return expected;
};

// An entity whose group id lost `resource.` kept its name, so it was neither removed nor added. That pair of changes
// also hid what did happen to it.
const entitiesByName =
  (...hidden) =>
  (expected) => {
    const { changes } = expected;
    const named = changes.resources.map((change) => ({ ...change, name: change.name.replace(/^resource\./, "") }));
    changes.resources = named
      .filter((change) => !named.some((other) => other !== change && other.name === change.name))
      .concat(hidden)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    return expected;
  };

const versionConflict = each(creditUncredited("https://example.com/c/1.2.0", () => true));
const fromOtel = creditUncredited(OTEL, isFrom("otel_registry", ["error.type", "unused"]));

module.exports = {
  // A legacy `resource` group's type is its name, which in this release is its id without `resource.`.
  "resolve/semconv-v1.30.0-v2": (expected) => {
    const { registry, refinements } = expected.document;
    for (const entity of [...registry.entities, ...refinements.entities]) {
      entity.type = entity.type.replace(/^resource\./, "");
      if (entity.id) entity.id = entity.type;
    }
    return expected;
  },
  "diff/semconv-v1.36.0-against-v1.30.0-v2": entitiesByName({
    type: "obsoleted",
    name: "otel.scope",
    note: "Obsoleted.",
  }),
  "diff/semconv-v1.37.0-against-v1.36.0-v2": entitiesByName(),
  // The entity's `name` is `entity.test`, and that is its type.
  "policies/naming_conventions-attribute_complex_type_violation": each((finding) => {
    if (finding.signal_type !== "entity") return;
    Object.assign(finding, { signal_name: "entity.test", message: finding.message.replace("'test'", "'entity.test'") });
  }),
  // Attributes without a stability were dropped from the version 2 document, and so from its diff.
  "diff/weaver-v2": (expected) => {
    expected.changes.registry_attributes = [
      { type: "uncategorized", name: "attr0", note: "Uncategorized." },
      { type: "obsoleted", name: "attr2", note: "Obsoleted." },
      { type: "removed", name: "attr3" },
      { type: "added", name: "attr4" },
      { type: "renamed", old_name: "attr1", new_name: "attr1_bis", note: "Replaced by `attr1_bis`." },
    ];
    return expected;
  },
  "multi/compatible-version-conflict-main-v2": versionConflict,
  "multi/compatible-version-conflict-published-main-v2": versionConflict,
  "multi/multi-registry-app_registry-v2": each(fromOtel),
  "multi/multi-registry-app_registry-unreferenced": each(definedBrief),
  "multi/multi-registry-app_registry-unreferenced-v2": each(fromOtel, defaultStability),
  "multi/multi-registry-custom_registry-v2": each(defaultStability),
  "multi/multi-registry-custom_registry-unreferenced-v2": each(defaultStability),
  "multi/v2-dep-app_registry-v2": each(creditInherited),
  "multi/v2-dep-entity_registry-v2": each(creditInherited),
  "multi/v2-dep-event_registry-v2": each(creditInherited),
  "multi/v2-dep-metric_registry-v2": each(creditInherited),
  "multi/v2-dep-span_registry-v2": each(creditInherited),
  "multi/package-multi-registry-app_registry": packaged(
    OTEL,
    ({ key, name }) => key === "error.type" || name === "example.counter",
    { requirement_level: "recommended" },
  ),
  "multi/package-v2-dep-app_registry": packaged(SERVER, isServers, { requirement_level: "required" }),
};
