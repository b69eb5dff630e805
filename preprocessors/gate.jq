# Builds `input.index` for the gate's rules, so that none of them has to scan pairs.
#
# The input holds the keys of the attributes and of the metrics in the normalized document, and the index names them so too.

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

{namespaces: map_values(used_as_namespace)}
