description: A page for each namespace with an index of metrics, and the snippets of `registry update-markdown`
document: catalog
params:
  title: Semantic conventions
  excluded_namespaces: []
whitespace_control: { trim_blocks: true, lstrip_blocks: true, keep_trailing_newline: true }
text_maps:
  level: { required: Required, conditionally_required: Conditionally required, recommended: Recommended, opt_in: Opt-in }
  stability: { stable: Stable, development: Development, alpha: Alpha, beta: Beta, release_candidate: Release candidate, deprecated: Deprecated }
  instrument: { counter: Counter, updowncounter: UpDownCounter, gauge: Gauge, histogram: Histogram }
  list: { attributes: Attributes, spans: Spans, metrics: Metrics, events: Events, entities: Entities, attribute_groups: Attribute groups }
templates:
  - template: page.j2
    application_mode: each
    file_name: '{{ ctx.file or (ctx.name | slug) }}.md'
    filter: |
      catalog_excluded($params) as $hidden
      | .namespaces |= map(select($hidden[.name] | not)
          | if $hidden != {} then (.spans, .metrics, .events, .entities, .attribute_groups)[].attributes[] |= (.is_unlisted = $hidden[.namespace]) end)
      | [.namespaces[] | .name as $namespace | .metrics[] | {id, brief, instrument, unit, stability, deprecated, $namespace}] as $metrics
      | if .component then
          ([.namespaces[] | .name as $page | ("span", "metric", "event") as $kind | .["\($kind)s"][] | {key: "\($kind) \(.id)", value: $page}] | from_entries) as $pages
          | .component.scopes[].signals |= map(.page = $pages["\(.kind) \(.id)"] | select(.page))
          | (.component | .resource, .scopes[]).attributes[] |= (.is_unlisted = $hidden[.namespace])
        end
      | [
          {file: "README", schema_url, description, component, has_metrics: ($metrics != []), namespaces: [.namespaces[] | map_values(if type == "array" then length end)]},
          (select($metrics != []) | {file: "metrics", $metrics}),
          .namespaces[]
        ]
