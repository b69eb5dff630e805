# Builds `input.index` for the gate's rules, so that none of them has to scan pairs.
#
# The input holds, by kind, the keys of the definitions in the normalized document, and the index names them so too.

# Lists of names that differ only in `.` and `_`. One replacement in the text of all is much quicker than one in each,
# and `reduce` is three times as quick as `join`.
def same_constant:
  (reduce (tojson / ".")[] as $part (""; . + $part + "_") | rtrimstr("_") | fromjson) as $constants
  | if ($constants | unique | length) == length then []
    else . as $names | [range(length)] | group_by($constants[.]) | map(select(length > 1) | map($names[.])) end;

# Each name that is a namespace of others, with those others. Sorted with a dot at the end, they follow it directly.
def used_as_namespace:
  (map(. + ".") | sort) as $dotted
  | def inside($prefix): select($dotted[.] // "" | startswith($prefix)) | $dotted[.][:-1], (. + 1 | inside($prefix));
    [
      range(1; length)
      | $dotted[. - 1] as $prefix
      | select($dotted[.] | startswith($prefix))
      | {namespace: $prefix[:-1], members: [inside($prefix)]}
    ];

{constants: map_values(same_constant), namespaces: ({attribute, metric} | map_values(used_as_namespace))}
