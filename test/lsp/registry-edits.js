// Random registries over few names, so that definitions collide, refer to each other and are renamed to each other.
import fc from "fast-check";

const NAMES = ["a.b", "a_b", "a.b.c", "a.b_c", "a.d", "e.f", "e.F", "base.one"];
const CORE = ["core.one", "core.two", "core.three"];
export const FILES = ["one.yaml", "two.yaml", "three.yaml"];

const of = fc.constantFrom;
const sometimes = (value) => fc.oneof({ arbitrary: of(undefined), weight: 3 }, { arbitrary: value, weight: 1 });
const name = of(...NAMES);
const described = {
  brief: of("Short.", "Longer than that.", "No period"),
  stability: of("stable", "stable", "development"),
  deprecated: sometimes(
    fc.oneof(of("Gone."), fc.record({ reason: of("renamed"), renamed_to: of(...NAMES, ...CORE, "base.two") })),
  ),
  annotations: sometimes(
    of(
      { code_generation: { exclude: true } },
      {
        naming_conventions: {
          policy_exceptions: ["attribute_namespace_collision", "attribute_complex_type_violation"],
        },
      },
      { otel: { policy_exceptions: ["attribute_outside_registry", "registry_group_ref"] } },
    ),
  ),
};
const member = fc.record({ id: of("x", "X", "y"), value: of("x", 1), stability: of("stable") });
const type = fc.oneof(
  of("int", "double", "any"),
  fc.record({ members: fc.array(member, { minLength: 1, maxLength: 2 }) }),
);
const attribute = (id) => fc.record({ id, type, ...described });
const reference = fc.record({
  ref: of(...CORE, "base.one", "base.two"),
  requirement_level: sometimes(of("required", "opt_in")),
  stability: sometimes(of("stable")),
  deprecated: sometimes(described.deprecated),
});
const signal = {
  ...described,
  attributes: fc.array(reference, { maxLength: 2 }),
  extends: sometimes(of("metric.core.load")),
  entity_associations: sometimes(fc.array(name, { minLength: 1, maxLength: 1 })),
};
const withId = (group) => ({ id: `${group.type}.${group.metric_name ?? group.name}`, ...group });

const group = fc.oneof(
  fc.record({
    id: of("registry.a", "registry.b", "loose"),
    type: of("attribute_group"),
    brief: of("Some."),
    prefix: sometimes(of("a")),
    constraints: sometimes(of([{ any_of: ["a.d"] }])),
    attributes: fc.array(fc.oneof(attribute(name), attribute(name), reference), { minLength: 1, maxLength: 3 }),
  }),
  fc
    .record({ type: of("metric"), metric_name: name, instrument: of("gauge"), unit: of("s", "ms"), ...signal })
    .map(withId),
  fc.record({ type: of("event", "entity"), name, ...signal, extends: of(undefined) }).map(withId),
);

/** What the other files refer to. */
const core = fc.tuple(...CORE.map((id) => attribute(of(id))), fc.record(described)).map(([one, two, three, fields]) => [
  { id: "registry.core", type: "attribute_group", brief: "Core.", attributes: [one, two, three] },
  withId({
    type: "metric",
    metric_name: "core.load",
    instrument: "gauge",
    unit: "s",
    attributes: [{ ref: "core.one" }],
    ...fields,
  }),
]);

const base = fc
  .tuple(attribute(of("base.one")), attribute(of("base.two")))
  .map((attributes) => [{ id: "registry.base", type: "attribute_group", brief: "Base.", attributes }]);

const groups = fc.array(group, { maxLength: 3 });

/** By file, its groups. */
export const registry = fc.record({
  "base/base.yaml": base,
  "model/core.yaml": core,
  ...Object.fromEntries(FILES.map((file) => [`model/${file}`, groups])),
});

/** One edit of such a registry. */
export const edit = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      file: of(...FILES.map((it) => `model/${it}`)),
      at: fc.nat(3),
      group: fc.option(group, { freq: 4 }),
    }),
  },
  { weight: 3, arbitrary: fc.record({ file: of("model/core.yaml"), at: fc.nat(3), from: core }) },
  { weight: 1, arbitrary: fc.record({ file: of("base/base.yaml"), at: fc.nat(1), from: base }) },
);

/** The file's groups after the edit, which replaces, adds or removes one group, or replaces one attribute. */
export function edited(groups, { at, group, from }) {
  if (!from) return groups.toSpliced(at, 1, ...(group ? [group] : []));
  const [first, ...others] = groups;
  if (at === 3) return [first, from[1]];
  return [{ ...first, attributes: first.attributes.with(at, from[0].attributes[at]) }, ...others];
}
