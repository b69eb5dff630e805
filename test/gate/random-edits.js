// Edits to a random registry. A breaking one says which rules must catch it, and at which line.
import { SIGNAL_KINDS } from "./random-registry.js";

const isSpare = ({ kind, name }) => kind !== "attribute" || name.includes("spare");
const isStable = ({ stability }) => stability === "stable";
const isStableEnum = (definition) => isStable(definition) && definition.members;
const use = (definition, name) => definition.uses.find((it) => it.name === name);

const REMOVAL_RULES = {
  attribute: "removed_attribute",
  metric: "metric_missing",
  event: "event_removed",
  span: "span_missing",
  entity: "entity_missing",
  attribute_group: "attribute_group_removed",
};

const breaking = (what, kind, rules, tag, apply, { suits = isStable, inBaseline = false } = {}) => ({
  title: `${kind}: ${what}`,
  suits: (definition) => definition.kind === kind && isSpare(definition) && suits(definition),
  rules: [rules].flat().map((rule) => `compatibility_${rule}`),
  tag,
  inBaseline,
  apply,
});

const setField = (kind, field, value, rule, suits) =>
  breaking(`another ${field}`, kind, rule, field, (it) => Object.assign(it.fields, { [field]: value }), { suits });
const lower = (it) => Object.assign(it, { stability: "alpha" });
const addUse = (level, role) => (it) => it.uses.push({ name: "shop.used3", level, role });
const setUse = (name, change) => (it) => Object.assign(use(it, name), change);
const dropUse = (it) => it.uses.splice(1, 1);

export const BREAKING_EDITS = [
  ...Object.entries(REMOVAL_RULES).flatMap(([kind, rule]) => [
    breaking("removal", kind, rule, "", (it, all) => all.splice(all.indexOf(it), 1), {
      suits: () => true,
      inBaseline: true,
    }),
    breaking(
      "lower stability",
      kind,
      kind === "attribute" ? "stable_attribute_now_unstable" : `${kind}_changed_stability`,
      "stability",
      lower,
    ),
  ]),
  setField("attribute", "type", "double", "stable_attribute_changed_type", (it) => isStable(it) && !it.members),
  setField("metric", "unit", "ms", "metric_changed_unit"),
  setField("metric", "instrument", "gauge", "metric_changed_instrument"),
  setField("span", "kind", "client", "span_changed_kind"),
  breaking(
    "an enum no more",
    "attribute",
    "stable_attribute_changed_type",
    "type",
    (it) => Object.assign(it, { members: undefined, fields: { type: "int" } }),
    { suits: isStableEnum },
  ),
  breaking("a lost member", "attribute", "stable_enum_member_missing", "two", (it) => it.members.splice(1, 1), {
    suits: (it) => it.members,
    inBaseline: true,
  }),
  breaking(
    "another member value",
    "attribute",
    "stable_enum_member_changed_from_stable",
    "one/value",
    (it) => Object.assign(it.members[0], { value: "un" }),
    { suits: isStableEnum },
  ),
  breaking(
    "a less stable member",
    "attribute",
    "stable_enum_member_changed_from_stable",
    "one/stability",
    (it) => lower(it.members[0]),
    { suits: isStableEnum },
  ),
  ...SIGNAL_KINDS.filter((kind) => kind !== "entity").flatMap((kind) => [
    breaking("a lost attribute", kind, `${kind}_dropped_attributes`, "shop.used1", dropUse, { inBaseline: true }),
    breaking(
      "now opt-in",
      kind,
      `${kind}_changed_attributes`,
      "shop.used1/level",
      setUse("shop.used1", { level: "opt_in" }),
    ),
  ]),
  ...["metric", "attribute_group"].flatMap((kind) => [
    breaking("a new attribute", kind, `${kind}_added_attributes`, "shop.used3", addUse("recommended")),
    breaking(
      "opt-in no more",
      kind,
      `${kind}_added_attributes`,
      "shop.used2/level",
      setUse("shop.used2", { level: "required" }),
    ),
  ]),
  breaking("a lost attribute", "entity", "entity_missing_attribute", "shop.used1", dropUse, { inBaseline: true }),
  breaking("a larger identity", "entity", "entity_changed_identity", "shop.used3", addUse("required", "identifying")),
  breaking(
    "another role",
    "entity",
    ["entity_changed_identity", "entity_missing_attribute"],
    "shop.used1/role",
    setUse("shop.used1", { role: "identifying" }),
  ),
];

const fresh = (taken, stem) => `${stem}_${taken.length}`;

/** Each takes any definition, and does nothing where it does not apply. */
export const HARMLESS_EDITS = [
  (it, all) => all.push({ ...structuredClone(it), name: fresh(all, "shop.added") }),
  (it) => it.members?.push({ name: fresh(it.members, "new"), value: fresh(it.members, "new"), stability: "beta" }),
  (it) => it.uses && !use(it, "shop.used3") && addUse("opt_in", "descriptive")(it),
  (it) => it.uses && Object.assign(it.uses[0], { level: "required" }),
  (it) => /span|event|entity/.test(it.kind) && !use(it, "shop.used3") && addUse("required", "descriptive")(it),
  (it) => Object.assign(it, { brief: "Other words." }),
  (it) => Object.assign(it, { deprecated: true }),
  (it) => Object.assign(it, { stability: "stable" }),
];
