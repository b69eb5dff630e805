description: Typed spans, metrics, events and entities over go.opentelemetry.io/otel
document: catalog
params:
  package: telemetry
  personal_data: keep
  personal_attributes: []
  incubating: true
  excluded_namespaces: []
  header: ""
whitespace_control: { trim_blocks: true, lstrip_blocks: true, keep_trailing_newline: true }
text_maps:
  type:
    { int: int64, double: float64, boolean: bool, "string[]": "[]string", "int[]": "[]int64", "double[]": "[]float64", "boolean[]": "[]bool", any: attribute.Value }
  constructor:
    { string: String, int: Int64, double: Float64, boolean: Bool, "string[]": StringSlice, "int[]": Int64Slice, "double[]": Float64Slice, "boolean[]": BoolSlice }
  instrument: { counter: Counter, updowncounter: UpDownCounter, gauge: Gauge, histogram: Histogram }
templates:
  - template: file.j2
    application_mode: each
    file_name: '{{ "incubating/" if ctx.part == "incubating" }}{{ ctx.file }}.go'
    filter: |
      catalog_require_go_package($params.package)
      | catalog_go_initialisms as $initialisms
      | catalog_client($params;
          .kind as $kind | .item as $item
          | (.parent.words + .words | catalog_go_exported($initialisms)) as $name
          | if $kind == "attribute" then
              {type: $name, parameter: (.words | catalog_leading("n") | .[0] + (.[1:] | map(if $initialisms[.] then ascii_upcase end) | catalog_pascal // ""))}
            elif $kind == "member" then {constant: $name}
            elif $kind == "span" then {option: "\($name)SpanOption", function: "Start\($name)Span"}
            elif $kind == "metric" then
              {type: "\($name)Metric", option: "\($name)MetricOption", function: "New\($name)"}
              + if $item.instrument == "histogram" then {} else {observer_type: "\($name)Observer", observer: "Observe\($name)"} end
            elif $kind == "event" then {option: "\($name)EventOption", function: "Emit\($name)"}
            elif $kind == "entity" then {option: "\($name)EntityOption", function: "Describe\($name)"}
            else {option: "\($name)Option", function: (if $item.list == "resource" then "ResourceAttributes" else $name end)} end;
          {flat: true, reserved: (catalog_go_keywords + ("SchemaURL InstrumentationScope Span SpanOptions Severity Body HashPersonalData"
            + " attribute metric trace context ctx tracer logger name value options m o gather hashed naming start emit string nil" | split(" ")))})
      | [.parts[] | {part, schema_url, hashes, file: "runtime"}, {part, attributes, file: "attributes"},
          (("spans", "metrics", "events", "entities") as $file
            | {part, $file, signals: [.signals[] | select(.list == $file or ($file == "entities" and IN(.list; "resource", "scope")))]})]
