# The helpers that a template's `filter` can call. docs/templates.md lists their options.

# --- What the options leave out ---

# Keeps the items that pass `keep`, and of each enum the members that pass it.
def _keep(keep):
  map(select(keep) | if (.type | type) == "object" then .type.members |= map(select(keep)) end);

def expand_stability($levels):
  $levels + if $levels | index("experimental") then ["development", "alpha", "beta", "release_candidate", "", null] else [] end;

def stability_filter($options):
  if $options.stable_only then _keep(.stability == "stable") end
  | if $options.exclude_stability then
      expand_stability([$options.exclude_stability] | flatten) as $unwanted
      | _keep(.stability | IN($unwanted[]) | not)
    end;

# As in Weaver, naming the option is enough, whatever its value.
def code_generation_exclude_filter($options):
  if $options | has("ignore_code_generation_annotations") | not then
    _keep(.annotations.code_generation.exclude | not)
  end;

def deprecated_filter($options):
  if $options.exclude_deprecated == true then _keep(has("deprecated") | not) end;

def _wanted($options):
  stability_filter($options) | deprecated_filter($options) | code_generation_exclude_filter($options);

def _in_wanted_namespaces($options):
  $options.exclude_root_namespace as $unwanted
  | if $unwanted then map(select(.root_namespace as $namespace | $unwanted | index($namespace) | not)) end;

# --- Names, in both versions of the document ---

def get_attribute_name_or_key($attribute): $attribute | .name // .key;
def get_metric_name($metric): $metric | .metric_name // .name;
def get_id($signal; $item): $item[{entity: "type", span: "type", metric: "name", event: "name"}[$signal] // ""];

# Part `$index` of a dotted name. A name without a dot belongs to "other".
def _namespace($index): split(".") | if length > 1 then .[$index] else "other" end;

def _grouped($plural; order):
  [group_by(.root_namespace)[] | {root_namespace: .[0].root_namespace, ($plural): sort_by(order)}];

# Stops unless the options are for the version of the document that was given.
def _document($options):
  if type != "object" then .
  elif $options.v2 == true and has("groups") and (has("registry") | not) then
    error("a semconv helper has the option `v2: true`, but this is version 1 of the document. Run with --v2, or drop the option.")
  elif $options.v2 != true and has("registry") and (has("groups") | not) then
    error("this is version 2 of the document, which --v2 and packages give. Give each semconv helper the option `v2: true`, as in `semconv_grouped_attributes({v2: true})`.")
  end;

# --- Namespaces ---

# For `application_mode: namespace`: the namespace without what the options leave out, or nothing if that is all of it.
def semconv_namespace($options):
  def lists: .attributes, .attribute_groups, .spans, .metrics, .events, .entities;
  select(.name | split(".")[0] | IN($options.exclude_root_namespace[]?) | not)
  | ([lists[]] == []) as $was_empty
  | lists |= (_wanted($options) | map(reduce (("attributes", "identity", "description") as $list | select(has($list)) | $list) as $list (.; .[$list] |= _wanted($options))))
  | select($was_empty or [lists[]] != []);
def semconv_namespace: semconv_namespace({});

# --- Attributes ---

def semconv_attributes($options):
  _document($options)
  | if $options.v2 == true then
    [.registry.attributes[] | .root_namespace = (.key | split(".")[0])]
  else
    [ .groups[]
      | select(.type == "attribute_group" and (.id | startswith("registry.")))
      | (.attributes // [])[]
      | .root_namespace = (.name | _namespace(0)) ]
  end
  | _in_wanted_namespaces($options)
  | _wanted($options)
  | sort_by([.root_namespace, .name // .key]);
def semconv_attributes: semconv_attributes({});
def semconv_group_attributes_by_root_namespace: _grouped("attributes"; .name // .key);
def semconv_grouped_attributes($options): semconv_attributes($options) | semconv_group_attributes_by_root_namespace;
def semconv_grouped_attributes: semconv_grouped_attributes({});

# --- Signals ---

def signal_filter($signal): (if $signal == "resource" then "entity" else $signal end) as $type | map(select(.type == $type));
def signal_filter_v2($signal): .[if $signal == "entity" then "entities" else $signal + "s" end];

def semconv_signal($signal; $options):
  _document($options)
  | if $options.v2 == true then
    [.registry | signal_filter_v2($signal)[] | .root_namespace = (get_id($signal; .) | split(".")[0])]
  else
    [.groups | signal_filter($signal)[] | .root_namespace = (.id | _namespace(1))]
  end
  | _in_wanted_namespaces($options)
  | _wanted($options)
  | map(.attributes = (.attributes | if . then _wanted($options) end))
  | sort_by(.root_namespace);

def semconv_metrics($options): semconv_signal("metric"; $options) | sort_by(.metric_name // .name);
def semconv_metrics: semconv_metrics({});
def semconv_group_metrics_by_root_namespace: _grouped("metrics"; .metric_name // .name);
def semconv_grouped_metrics($options): semconv_metrics($options) | semconv_group_metrics_by_root_namespace;
def semconv_grouped_metrics: semconv_grouped_metrics({});

def semconv_spans($options): semconv_signal("span"; $options) | sort_by(.type);
def semconv_spans: semconv_spans({});
def semconv_group_spans_by_root_namespace: _grouped("spans"; .type);
def semconv_grouped_spans($options): semconv_spans($options) | semconv_group_spans_by_root_namespace;
def semconv_grouped_spans: semconv_grouped_spans({});

def semconv_events($options): semconv_signal("event"; $options) | sort_by(.name);
def semconv_events: semconv_events({});
def semconv_group_events_by_root_namespace: _grouped("events"; .name);
def semconv_grouped_events($options): semconv_events($options) | semconv_group_events_by_root_namespace;
def semconv_grouped_events: semconv_grouped_events({});

def semconv_entities($options): semconv_signal("entity"; $options) | sort_by(.type);
def semconv_entities: semconv_entities({});
def semconv_group_entities_by_root_namespace: _grouped("entities"; .type);
def semconv_grouped_entities($options): semconv_entities($options) | semconv_group_entities_by_root_namespace;
def semconv_grouped_entities: semconv_grouped_entities({});
