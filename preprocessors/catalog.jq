# What the targets that write code share: choosing from the catalog, and naming what was chosen.

# Lower-case words of ASCII letters and digits. Another letter is spelled by its code point.
def catalog_words:
  if test("[^a-z0-9._]") then
    [scan("[A-Z]+[0-9]*(?![a-z])|[A-Z]?[a-z0-9]+|[^\\x00-\\x7f]") | if explode[0] > 127 then "u\(explode[0])" else ascii_downcase end]
  else [split(".")[] | split("_")[] | select(. != "")] end
  | if . == [] then ["unnamed"] else . end;

def catalog_snake: join("_");
def catalog_screaming: join("_") | ascii_upcase;
def catalog_pascal: map((.[:1] | ascii_upcase) + .[1:]) | add;
def catalog_camel: .[0] + (.[1:] | catalog_pascal // "");
# For words that start a name, which a digit cannot.
def catalog_leading($word): if .[0] < "a" then [$word] + . else . end;

# Stops with a message unless the parameter is text that passes the test.
def catalog_require($name; $value; is_valid; $expected):
  if $value | type == "string" and is_valid then .
  else error("the parameter `\($name)` must be \($expected), not \($value | tojson)") end;

def _catalog_set: split(" ") | INDEX(.);

def catalog_go_keywords: "break case chan const continue default defer else fallthrough for func go goto if import interface map package range return select struct switch type var" | split(" ");
def catalog_require_go_package($name):
  catalog_require("package"; $name; test("\\A[A-Za-z][A-Za-z0-9_]*\\z") and (IN(catalog_go_keywords[], "main") | not); "a Go package name");
def catalog_go_initialisms: "acl api ascii aws cpu css db dns eof gc grpc guid html http https id io ip json jvm os ram rpc sdk sql ssh tcp tls ttl udp ui uid uri url utf8 uuid vm xml" | _catalog_set;
def catalog_go_exported($initialisms): catalog_leading("n") | map(if $initialisms[.] then ascii_upcase end) | catalog_pascal;

def catalog_java_keywords: "_ abstract assert boolean break byte case catch char class const continue default do double else enum extends false final finally float for goto if implements import instanceof int interface long native new null package private protected public return short static strictfp super switch synchronized this throw throws transient true try void volatile while" | split(" ");
def catalog_require_java_package($name):
  catalog_require("package"; $name; . != "" and (split(".") | all(test("\\A[A-Za-z_][A-Za-z0-9_]*\\z") and (IN(catalog_java_keywords[]) | not))); "a Java package name");

def _catalog_code: tostring | if contains("`") then "`` \(.) ``" else "`\(.)`" end;

def _catalog_deprecation:
  (.note // "") as $note
  | if .renamed_to and (.renamed_to as $to | $note | contains($to) | not) then "Renamed to \(.renamed_to | _catalog_code). \($note)"
    elif $note == "" then "No longer used."
    else $note end;

# `doc` is a list of Markdown blocks, and `deprecation` is Markdown too.
def _catalog_documented:
  .doc = [
    .brief, .note,
    (select(.is_template) | "The name is a template: \("\(.key).<key>" | _catalog_code)."),
    (select(.instrument) | "Instrument: \(.instrument). Unit: \(.unit // "1" | _catalog_code)."),
    (.examples | values | if type == "array" then . else [.] end | select(. != []) | "Examples: \(map(tojson | _catalog_code) | join(", "))"),
    (select(.stability != "stable") | "Stability: \(.stability // "development").")
    | select(. != null and . != "")
  ]
  | if .deprecated then .deprecation = (.deprecated | _catalog_deprecation) end
  | del(.note, .examples);

# The name of a class becomes a file's, so letter case alone does not tell two apart.
def _catalog_slot($options): if $options.classes and .[:1] < "a" then "class \(ascii_downcase)" end;

def _catalog_requests(names; $options):
  def ask($kind; $path; $id; $parent):
    [.stability != "stable", .deprecated != null, $id] as $rank
    | {$kind, words: ($id | catalog_words), $parent, item: .} | names | to_entries[]
    | {
        path: ($path + ["names", .key]), name: .value, $rank,
        # A name may become a file's, so letter case alone does not tell two apart.
        slot: (if $options.flat and ($options.classes and $parent | not) then .value | _catalog_slot($options) else "\($kind) \($parent.key | tojson) \(.value | ascii_downcase)" end)
      };
  range(length) as $n | .[$n]
  | ask("namespace"; [$n]; .name; null),
    (.attributes | range(length) as $a | .[$a]
      | ask("attribute"; [$n, "attributes", $a]; .key; null),
        (select(.members) | {key, words: (.key | catalog_words)} as $parent | .members | range(length) as $m | .[$m]
          | ask("member"; [$n, "attributes", $a, "members", $m]; .id; $parent))),
    ((["metric", "metrics"], ["event", "events"], ["span", "spans"], ["entity", "entities"], ["component", "components"]) as [$kind, $list]
      | .[$list] | range(length) as $s | .[$s] | ask($kind; [$n, $list, $s]; .id; null));

# Of those that want one name, the stable and current one gets it, and the others a number after it.
def _catalog_named(names; $options):
  [($options.reserved[]? | {slot: _catalog_slot($options), rank: []}), _catalog_requests(names; $options)] as $requests
  | (reduce $requests[].slot as $slot ({}; .[$slot] = true)) as $taken
  | reduce (
      $requests | group_by(.slot)[]
      | .[0].slot as $slot
      | if length == 1 then .[0] else
          foreach sort_by(.rank)[] as $request (0;
            if . == 0 then 1 else . + 1 | until($taken["\($slot)_\(.)"] | not; . + 1) end;
            . as $number | $request | if $number > 1 then .name += "_\($number)" end)
        end
      | select(.path)
    ) as $request (.; setpath($request.path; $request.name));

# The namespaces that `excluded_namespaces` names, and those inside them, as the keys of an object.
def catalog_excluded($params):
  [$params.excluded_namespaces | values | if type == "array" then .[] end | "\(.)."] as $prefixes
  | INDEX(.namespaces[].name | select("\(.)." | any(startswith($prefixes[]); .)); .);

# The namespaces that code is written for, without what `code_generation.exclude` or a parameter leaves out.
def catalog_chosen($params):
  def kept: map(select(.excluded | not) | _catalog_documented);
  catalog_excluded($params) as $excluded
  | .namespaces
  | map(select($excluded[.name] | not)
    | .attributes |= (map(select($params.dependencies != false or (.is_imported | not))) | kept | map(if .members then .members |= kept end))
    | (.metrics, .events, .spans, .entities) |= kept);

# Gives each item its `names`. `names` makes an object of them from {kind, words, parent, item}.
# With `flat`, all share one scope, in which `reserved` are taken; else each kind, and each enum, has its own.
# With `classes` too, each enum is a scope, and capitalized names must differ in more than case.
def catalog_named(names; $options): _catalog_named(names; $options);

# Constants need no span or entity, no signal's attributes, and one metric or event for each name.
def catalog_constants($params):
  (reduce (.namespaces[] | ("metrics", "events") as $list | .[$list][] | ["\($list) \(.name)", .id, .id == .name]) as [$key, $id, $is_own]
    ({}; if $is_own or .[$key] == null then .[$key] = $id end)) as $ids
  | def distinct($list): .[$list] | map(select($ids["\($list) \(.name)"] == .id) | .id = .name | del(.attributes, .body));
    .namespaces |= map({name, brief, attributes, metrics: distinct("metrics"), events: distinct("events"), spans: [], entities: []})
  | catalog_chosen($params);

# Each of {part, namespaces}: `stable` has what is stable, and `incubating` everything.
def catalog_parts($params):
  def stable: map(select(.stability == "stable"));
  {
    part: "stable",
    namespaces: map((.attributes, .metrics, .events, .spans, .entities) |= stable | .attributes |= map(if .members then .members |= stable end))
  },
  (select($params.incubating != false) | {part: "incubating", namespaces: .});

# From a part, one item for each kind of constant: {part, kind, items}.
def catalog_by_kind: ("attributes", "metrics", "events") as $kind | {part, $kind, items: [.namespaces[][$kind][]]};

# From a part, one item for each kind that a namespace has: {part, kind, namespace, items}.
def catalog_by_namespace:
  .part as $part | .namespaces[] | ("attributes", "metrics", "events") as $kind
  | select(.[$kind] != []) | {$part, $kind, namespace: {name, brief, names}, items: .[$kind]};
