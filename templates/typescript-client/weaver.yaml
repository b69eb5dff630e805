description: Typed spans, metrics, events and entities over @opentelemetry/api
document: catalog
params:
  import_extension: .js
  closed_enums: false
  personal_data: keep
  personal_attributes: []
  incubating: true
  excluded_namespaces: []
  header: ""
whitespace_control: { trim_blocks: true, lstrip_blocks: true, keep_trailing_newline: true }
text_maps:
  type: { int: number, double: number, "int[]": "number[]", "double[]": "number[]", any: api.AttributeValue }
  instrument: { counter: Counter, updowncounter: UpDownCounter, gauge: Gauge, histogram: Histogram }
templates:
  - template: file.j2
    application_mode: each
    file_name: '{{ {"stable": "index"}[ctx.part] or ctx.part }}.ts'
    filter: |
      catalog_client($params;
        .kind as $kind | .item as $item
        | (.words | catalog_leading($kind) | catalog_pascal) as $name
        | if $kind == "component" then
            if $item.list == "resource" then {type: "ResourceAttributes", function: "resourceAttributes"}
            else {function: (.words | catalog_camel)} end
          elif IN($kind; "namespace", "attribute", "member") then {}
          else {type: "\($name)\([$kind] | catalog_pascal)Attributes"} + {
            span: {function: "start\($name)Span"},
            event: {function: "emit\($name)"},
            entity: {function: "describe\($name)"},
            metric: ({function: "create\($name)"} + if $item.instrument == "histogram" then {} else {observer: "observe\($name)"} end)
          }[$kind] end;
        {flat: true})
      | [
          {part: "runtime", personal},
          (.parts[] | del(.attributes) | .signals |= map(
            .attributes as $all
            # TypeScript wants the type of `a.<key>` to take in that of every name under `a.`.
            | .attributes |= map(if .is_template then "\(.key)." as $prefix | .covers = [$all[] | select(.key | startswith($prefix)).value_type] end)
            | ($all | map(select(.is_template | not).key)) as $keys
            | .any_of |= [.[]? | select(all(.[][]; IN($keys[])))]))
        ]
