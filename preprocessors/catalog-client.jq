# What the typed clients share: which signals and attributes they offer, and what they do with personal data.

def _client_signals: .namespaces[] | (.spans, .metrics, .events, .entities, .components)[]?;
def _client_one_line: gsub("\\s+"; " ") | gsub("`+"; "`") | gsub("'+"; "'") | rtrimstr(" ");

# The component's resource and scopes are written like signals: each is a function of its attributes.
def _client_components:
  select(.) | .name as $name
  | {list: "resource", id: "resource", name: "resource", doc: ["The attributes of the resource of `\($name)`."]} + .resource,
    (.scopes[] | del(.signals) + {
      list: "scope",
      id: (if .library then "scope_of.\(.library)" else "scope" end),
      doc: ["The instrumentation scope `\(.name)`, under which `\(.library // $name)` emits."]
    })
  | .stability = "stable" | .brief = .doc[0];

# Only text keeps its type under a hash, so other personal data is left out.
def _client_personal($params; $definitions):
  catalog_require("personal_data"; $params.personal_data; IN("keep", "drop", "hash"); "keep, drop or hash")
  | [$params.personal_attributes | values | if type == "array" then .[] end | tostring] as $listed
  | ($listed | map(select($definitions[.] | not))) as $unknown
  | if $unknown != [] then error("the parameter `personal_attributes` names `\($unknown[0])`, which no definition or signal has")
    elif $listed != [] and $params.personal_data == "keep" then error("with `personal_attributes`, also set `personal_data` to drop or hash") end
  | [$listed[], (($definitions[], (_client_signals | .attributes[])) | select(.is_personal).key)]
  | unique
  | map(select($params.personal_data != "keep") | $definitions[.] | {
      key,
      is_template: (.is_template == true),
      is_hashed: ($params.personal_data == "hash" and .members == null and IN(.value_type; "string", "string[]"))
    });

def _client_protection($personal):
  $personal[.key]
  | if . then {is_hashed, is_dropped: (.is_hashed | not), protection: "Personal data: \(if .is_hashed then "sent as a hash" else "never sent" end)."}
    else {} end;

# Each template becomes a list in which literal texts and the keys of attributes take turns.
def _client_naming:
  [.name_templates[].attributes[]] as $keys
  | {
      templates: .name_templates | map(reduce .parts[] as $part ([""];
        if $part.type == "literal" then .[-1] += $part.value else . + [$part.attribute, ""] end)),
      enums: [.attributes[] | select(.is_enum and IN(.key; $keys[])).key]
    };

# One signal, with the attributes that a caller can give in `attributes`, and those with one value in `fixed`.
def _client_signal($list; $is_stable; $definitions; $personal; $scopes):
  def offered: ($is_stable | not) or .stability == "stable";
  [.any_of[]?[][], .name_templates[]?.attributes[]] as $needed
  | .list //= $list
  | .summary = (.brief | _client_one_line)
  | if .deprecation then .deprecation_summary = (.deprecation | _client_one_line) end
  | if .name_templates then
      .naming = _client_naming
      | .doc += ["Name: \(.name_templates | map(.pattern | _catalog_code) | join(", else "))."]
    elif .span_name and .span_name != "" then .doc += ["Name: \(.span_name)"] end
  | .doc += [.any_of[]? | "Needs at least one of: \(map(map(_catalog_code) | join(" with ")) | join("; "))."]
  | .doc += [$scopes["\($list) \(.id)"] | values | "Scope: \(_catalog_code)."]
  | .is_personal = any(.attributes[]; $personal[.key])
  | .fixed = (.attributes | map(select(.value != null) | {key, value, value_type, names: $definitions[.key].names} + _client_protection($personal)))
  | .attributes |= map(
      select(.value == null)
      | if .role == "identifying" and $list == "entities" and .requirement_level == "recommended" then .requirement_level = "required" end
      | select((offered and (.excluded | not)) or .requirement_level == "required" or IN(.key; $needed[]))
      | $definitions[.key] as $definition
      | {key, value_type, is_template, requirement_level, brief, deprecated}
        + {names: $definition.names, is_required: (.requirement_level == "required" and (.is_template | not))}
        + if .is_enum then {values: [($definition.own_members + .added_members)[] | select(offered and (.excluded | not)).value]} else {} end
        + _client_protection($personal));

# The definitions that the signals use. An enum gains the members that any of them adds.
def _client_attributes($definitions):
  [_client_signals | .attributes[] | {key, added_members}] | group_by(.key)
  | map([.[].added_members[]?] as $added | $definitions[.[0].key]
    | _catalog_documented
    | if .members then
        .own_members = (.members | map({value, stability, excluded}))
        | .members = (.members + ($added | unique_by(.id)) | map(select(.excluded | not) | _catalog_documented))
        | if .members == [] or (IN(.value_type; "string", "int") | not) then del(.members) end
      end);

# Gives {personal, parts}. Each part is {part, schema_url, hashes, signals, attributes}; `names` and `$options` are
# those of `catalog_named`. An attribute keeps its `members` only if they can make a type of their own.
def catalog_client($params; names; $options):
  .schema_url as $schema_url
  | INDEX(.namespaces[].attributes[]; .key) as $all
  | ([.component.scopes[]? | .name as $name | .signals[] | {key: "\(.kind)s \(.id)", value: $name}] | from_entries) as $scopes
  | [.component | _client_components] as $components
  | (.namespaces += [{$components}] | _client_personal($params; $all)) as $personal
  | INDEX($personal[]; .key) as $personal_by_key
  | .namespaces[].attributes = []
  | .namespaces = [{name: "component", attributes: [], spans: [], metrics: [], events: [], entities: [], $components}] + catalog_chosen($params)
  | .namespaces[0].attributes = _client_attributes($all)
  | .namespaces
  | catalog_named(if .kind == "namespace" then {} else names end; $options)
  | INDEX(.[0].attributes[]; .key) as $definitions
  | .[0].attributes = []
  | {
      $personal,
      parts: [
        catalog_parts($params) | (.part == "stable") as $is_stable
        | [.namespaces[] | ("components", "spans", "metrics", "events", "entities") as $list | .[$list][]?
            | _client_signal($list; $is_stable; $definitions; $personal_by_key; $scopes)] as $signals
        | {
            part, $schema_url, $signals,
            hashes: any($personal[]; .is_hashed),
            attributes: [$signals[] | (.attributes, .fixed)[].key] | unique | map($definitions[.] | del(.own_members) + _client_protection($personal_by_key)
              | if .members and $is_stable then .members |= map(select(.stability == "stable")) end)
          }
      ]
    };
