# Makes the indexes in the `data` of policies/advice from the `definitions` of the normalized document.

def set_of(names): reduce names as $name ({}; .[$name] = true);
def names_where(condition): . as $table | keys_unsorted[] | select($table[.] | condition);
def lists_of(pairs): reduce pairs as [$key, $item] ({}; .[$key] += [$item]);

# Outermost first.
def namespaces: indices(".")[] as $dot | .[:$dot];
def words: ascii_downcase | split(" ")[] | split(".")[] | split("_")[] | select(. != "");
def family: split(".")[0];

# Rego has no recursion, so an association becomes a circuit from $from to $to with a switch for each entity:
# `all_of` wires its parts in series, `one_of` in parallel. $id names the junctions inside.
def circuit($from; $to; $id):
  if type == "string" then {from: $from, to: $to, entity: .}
  elif has("one_of") then .one_of | keys[] as $i | .[$i] | circuit($from; $to; "\($id)/\($i)")
  else
    .all_of
    | {from: $from, to: "\($id):0"},
      (keys[] as $i | .[$i] | circuit("\($id):\($i)"; "\($id):\($i + 1)"; "\($id)/\($i)")),
      {from: "\($id):\(length)", to: $to}
  end;
def circuit: [circuit("start"; "end"; "")];

# Each entity and each choice of an association, with the circuits of the alternatives that it lies in.
def parts($within):
  if type == "string" then {entity: ., within: $within}
  elif has("one_of") then
    {
      choice: reduce (.. | strings) as $name ([]; if any(. == $name) then . else . + [$name] end),
      circuit: circuit,
      within: $within
    },
    (.one_of[] | parts($within + [circuit]))
  else .all_of[] | parts($within) end;

# Several associations are a choice.
def associations:
  map_values(.entity_associations // empty | [if length > 1 then {one_of: .} else .[] end | parts([])]);

# A registry has no field for the value that marks a span, so conventions say it in prose: "`db.system.name` MUST be
# set to `"redis"`" in the span's note, or "MUST be set to `"kafka"`" in the note of one of its attributes. This gives
# the text before each such verb, and the value after it.
def demands($verb):
  (.brief, .note) // empty | select(contains($verb))
  | split("\($verb) be ") as $pieces
  | range(1; $pieces | length) as $i
  | $pieces[$i] | ltrimstr("set to ") | select(startswith("`"))
  | {before: $pieces[$i - 1], value: (.[1:index("` ") // 200] | split("`")[0] | ltrimstr("\"") | rtrimstr("\""))};

def stated_values($verb; $enums):
  [
    (demands($verb) | select(.before | endswith("` ")) | {key: (.before[-200:] | split("`")[-2]), value}),
    (.described[] as $key | .attributes[$key] | demands($verb)
      | select(.before == "" or (.before | endswith("`\($key)` "))) | {$key, value})
  ]
  | map(select(.key and $enums[.key])) | from_entries;

# A span that is named after a member of an enum which its family requires, as `db.redis.client` is, has that value.
def named_values($candidates; $enums):
  ".\(.name)." as $name
  | [$candidates[.name | family][]? as $key | $enums[$key] | map(select(. as $value | $name | contains(".\($value).")))
      | select(length == 1) | {$key, value: .[0]}]
  | from_entries;

# A required enum for which the span gives a single example of its own.
def exemplified_values($enums):
  [.required[] as $key | select($enums[$key]) | .attributes[$key].examples | select(length == 1) | {$key, value: .[0]}]
  | from_entries;

def is_system: endswith(".system") or endswith(".system.name");

# A span with another value than one in `must` does not follow the definition, and one with another value than one in
# `should` probably does not.
def with_values($enums):
  lists_of([.[] | (.name | family) as $family | .required[] | select($enums[.] and family == $family)] | unique[]
    | [family, .]) as $candidates
  | map_values(
      named_values($candidates; $enums) as $named
      | .must = ($named | with_entries(select(.key | is_system))) + stated_values("MUST"; $enums)
      | .should = exemplified_values($enums) + $named + stated_values("SHOULD"; $enums)
      | reduce (.must | keys_unsorted[]) as $key (.; del(.should[$key])));

# Marks tell that a span is of this family: an attribute in the innermost of the definition's own namespaces that has
# any, or in the namespace of its system, as `jsonrpc.request.id` is. Where there are none, it takes half of the
# attributes that the definition requires.
def marks:
  (.attributes | keys_unsorted) as $listed
  | ([.name | namespaces + "."] | reverse) as $prefixes
  | (first($prefixes[] as $prefix | $listed | map(select(startswith($prefix))) | select(. != [])) // null) as $own
  | if $own then {marks: set_of($own[], ("\(.must[])." as $prefix | $listed[] | select(startswith($prefix)))), marks_needed: 1}
    else {marks: set_of(.required[]), marks_needed: (.required | length / 2 | ceil)} end;

# `implied` has what a span must carry although its definition does not list it: the attribute that tells the systems
# of its family apart, which only the family's general definition requires.
def span_profiles($enums):
  map_values(. + {
    required: [.attributes | names_where(.requirement_level == "required")],
    described: [.attributes | keys_unsorted[] | select($enums[.])]
  })
  | with_values($enums)
  | set_of(.[].must | keys_unsorted[]) as $telling
  | lists_of(.[] | .must as $must | "\(.span_kind) \(.name | family)" as $family
      | .required[] | select($telling[.] and $must[.] == null and is_system) | [$family, .]) as $systems
  | map_values(
      . as $span
      | ($systems["\(.span_kind) \(.name | family)"] // [] | unique) as $system
      | marks + {
          name, required, must, should,
          kind: .span_kind,
          words: set_of(.name, (.span_name.templates[]?.parts[].value // empty) | words),
          size: (.attributes | length),
          implied: [($system + (.must | keys_unsorted) | unique[]) | select($span.attributes[.] == null)],
          has_systems: ($system != [])
        });

# The names that only one definition gives its spans: its type, its id, and its templates without attributes.
def span_names:
  [.[] | .span_kind as $kind | .name as $type
    | $type, "span.\($type)", (.span_name.templates[]? | select(.attributes == []) | .pattern)
    | {name: ., $type, key: "\($kind) \(.)"}]
  | unique | group_by(.key) | map(select(length == 1)[0]);

.attribute as $attributes
| (.attribute | [names_where(.type | startswith("template["))]) as $templates
| (.attribute | keys_unsorted - $templates | map(select(contains("#") | not))) as $plain
| (.attribute | [names_where(.type == "enum")]) as $with_members
| (.span | with_entries(select(.key == .value.name))) as $spans
| (reduce $with_members[] as $key ({}; .[$key] = [$attributes[$key].members[]?.value])) as $enums
| ($spans | span_profiles($enums)) as $profiles
| ($spans | span_names) as $span_names
| {
    templates: $templates | sort_by(-length),
    associations: {metric: .metric | associations, event: .event | associations, span: $spans | associations},

    # What the refinements of a signal list, and what a span's definition implies, is no surprise on the signal.
    also_listed: {
      metric: lists_of(.metric[] | .refines as $name | select($name) | .attributes | keys_unsorted[] | [$name, .]),
      event: lists_of(.event[] | .refines as $name | select($name) | .attributes | keys_unsorted[] | [$name, .]),
      span: $profiles | map_values(.implied)
    },

    spans: $profiles,
    # A span is compared only with the definitions that mention one of its attributes, and with those of families.
    spans_mentioning: lists_of($profiles[] | .name as $name
      | ($spans[$name].attributes + .must + .should | keys_unsorted[]) | [., $name]),
    spans_of_families: (set_of($profiles[].implied[]) as $implied
      | [$profiles[] | select(.has_systems or any(.required[]; $implied[.])) | .name]),
    spans_named: $span_names | map({key, value: .type}) | from_entries,
    span_attributes: set_of([$spans[].attributes] | add // {} | keys_unsorted[], ($profiles[].implied[])),

    # Built-in rules see no values and no span names but those listed here. Samples that differ in nothing else share
    # one evaluation.
    reads: {
      attribute_values: $with_members,
      fixed_values: [.component[] | (.resource, .scopes[]).attributes | names_where(.value != null)],
      span_values: [$profiles[] | .must, .should | keys_unsorted[]] | unique,
      span_families: [$profiles[] | select(.has_systems).name | family] | unique,
      span_words: [$profiles[].words] | add // {} | keys_unsorted,
      span_names: $span_names | map(.name),
      span_attribute_prefixes: [$profiles[].required[] | select($attributes[.].type // "" | startswith("template["))] | unique,
      name_values: $spans | map_values(.span_name.templates // empty | [.[].attributes[]])
    },

    # This part is also the `data` of Weaver's policies that bring no preprocessor, in the shape that Weaver gives it.
    names: {
      attributes_set: set_of($plain[]),
      deprecated_attributes_set: set_of($plain[] | select($attributes[.].deprecated)),
      templates_set: set_of($templates[]),
      namespaces_to_check_set:
        set_of(set_of($plain[] | .[:rindex(".") // 0] + ".") | keys_unsorted[] | namespaces | select(. != ""))
    }
  }
