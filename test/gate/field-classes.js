// What an edit of each field of the definition schema does to a stable definition. A field that is added to the schema
// has to be listed here, and the gate has to agree.

const TEXT = ["patch"];
const MEANING = ["minor", "major"];
const NOTHING = ["none"];

const FIELDS = [
  [
    TEXT,
    "brief note examples example display_name tag annotations conditional conditionally_required recommended opt_in",
  ],
  [TEXT, "migration_guide revision_history migration-guide revision-history revison-history enabled target"],
  [NOTHING, "file_format version allow_custom_values parts attribute"],
  [MEANING, "deprecated reason renamed_to namespace namespaces exclude_attributes inherit_attributes emits libraries"],
  [MEANING, "requirement_level required extends visibility span_name attributes embed from prefix any_of"],
];

/** To change one of these where it is written is breaking, and to add it is at least a change of meaning. */
const PROMISES = [
  "id key name type value unit instrument kind span_kind metric_name stability role sampling_relevant pattern templates",
  "members fields body events entity_associations one_of all_of constraints include include_groups identity description as",
  "ref ref_group metric_ref event_ref span_ref entity_ref attribute_group_ref",
  "groups metrics spans entities attribute_groups imports component resource instrumentation_scope",
  "metric_refinements span_refinements event_refinements entity_refinements",
].flatMap((line) => line.split(" "));

/** Places where a field means something else than usual. Each pattern is on `<file> <path> <field>`, with `+` for a new field. */
const PLACES = [
  // A group that is not public only holds attributes, and one that nothing includes is nothing.
  [NOTHING, /^groups groups\.0 (?!attributes|embed|prefix|type|visibility)/],
  [MEANING, /^groups groups\.0 (type|visibility)/],
  [NOTHING, /^signals attribute_groups\.1[ .]/],
  // A new import that matches nothing, and what a dependency gains without passing it on.
  [
    NOTHING,
    /^\w+ imports \w+\+$|^(used|component) {2}\w+\+$|^component component (name|brief|note|stability|annotations)/,
  ],
  // The id of a group that has a name, and the names of other kinds.
  [NOTHING, /^groups groups\.[234] id$/],
  [NOTHING, /^groups groups\.\d metric_name\+$|^groups groups\.[12] name\+$|^groups groups\.[1-5] visibility/],
  [NOTHING, /^groups groups\.[235] prefix\+$/],
  // Fields that the kind has no use for.
  [TEXT, /^groups groups\.\d (unit|instrument|span_kind)\+$/],
  [NOTHING, /^groups groups\.\S* role\+$/],
  [NOTHING, /^groups groups\.[^1]\S* sampling_relevant\+$/],
  [NOTHING, /body\S* (fields|members)\+$/],
  // How an attribute is carried, where no signal carries it or another field says so.
  [NOTHING, /^(groups groups\.0|signals namespaces)\S* (requirement_level|required)\+$/],
  [NOTHING, /^groups groups\.4\S* required\+$/],
  [TEXT, /^groups groups\.4\.attributes\.1 requirement_level$/],
  // The same result by another way: these inherit or embed an equal attribute, or have none to leave out.
  [NOTHING, /^groups (groups\.3 extends|groups\.0\.embed\.attributes\.0 from)$/],
  [NOTHING, /^groups groups\.([7-9]|10) inherit_attributes\+$/],
  // What is derived from a template's pattern, and a key that has a newer spelling beside it.
  [NOTHING, /templates\.0( attributes|\.parts)|^signals namespaces\.0 migration-guide/],
  // Words about a span's name, about an embedding and about a body.
  [TEXT, /^signals span_refinements\.\d name\+?$|^groups groups\.(1 span_name|5 (span_)?name\+)$|body id$/],
  [TEXT, /embed\.namespaces\.0( attributes|\.attributes\.0 from)$/],
  [MEANING, /^groups namespaces\.0 name/],
];

/** The bumps that an edit may need; undefined for a field that has no class. */
export function expectedBumps(place, field, isWritten) {
  const special = PLACES.find(([, pattern]) => pattern.test(place));
  if (special) return special[0];
  if (PROMISES.includes(field)) return isWritten ? ["major"] : MEANING;
  return FIELDS.find(([, names]) => names.split(" ").includes(field))?.[0];
}
