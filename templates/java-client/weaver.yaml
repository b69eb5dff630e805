description: Typed spans, metrics, events and entities over Java's opentelemetry-api
document: catalog
params:
  package: telemetry
  closed_enums: false
  personal_data: keep
  personal_attributes: []
  incubating: true
  excluded_namespaces: []
  header: ""
whitespace_control: { trim_blocks: true, lstrip_blocks: true, keep_trailing_newline: true }
text_maps:
  type:
    { string: String, any: String, int: long, "string[]": List<String>, "int[]": List<Long>, "double[]": List<Double>, "boolean[]": List<Boolean> }
  key_factory:
    { int: longKey, double: doubleKey, boolean: booleanKey, "string[]": stringArrayKey, "int[]": longArrayKey, "double[]": doubleArrayKey, "boolean[]": booleanArrayKey }
  instrument: { counter: Counter, updowncounter: UpDownCounter, gauge: Gauge, histogram: Histogram }
  builder: { counter: counterBuilder, updowncounter: upDownCounterBuilder, gauge: gaugeBuilder, histogram: histogramBuilder }
  method: { counter: add, updowncounter: add, gauge: set, histogram: record }
  template: { spans: span.j2, metrics: metric.j2 }
templates:
  - template: file.j2
    application_mode: each
    file_name: '{{ ctx.package | replace(".", "/") }}/{{ ctx.names.class }}.java'
    filter: |
      catalog_require_java_package($params.package)
      | catalog_client($params;
          .kind as $kind | .item as $item
          | (.words | catalog_leading(if $kind == "member" then "value" else $kind end)) as $words | ($words | catalog_pascal) as $name
          | if $kind == "attribute" then {setter: "set\($name)", parameter: ($words | catalog_camel)} + if $item.members then {class: $name} else {} end
            elif $kind == "member" then {constant: ($words | catalog_screaming)}
            elif $kind == "component" then {class: "Component\($name)"}
            else {class: "\($name)\([$kind] | catalog_pascal)"} end;
          {flat: true, classes: true, reserved: (catalog_java_keywords + ("InstrumentationScope PersonalData TypedSpan Builder Observer Attributes AttributesBuilder AttributeKey"
            + " Arrays Boolean Consumer Context Deprecated Double List Logger LogRecordBuilder Long Meter Object Objects Override Span SpanBuilder SpanKind String Tracer" | split(" ")))})
      | [
          ("InstrumentationScope", "TypedSpan", (select(.parts[0].hashes) | "PersonalData")
            | {template: "\(.).j2", package: $params.package, names: {class: .}}),
          (.parts[] | {package: ($params.package + if .part == "stable" then "" else ".incubating" end)} as $home
            | $home + (.signals[], (.attributes[] | select(.members) | .template = "enum.j2")))
        ]
