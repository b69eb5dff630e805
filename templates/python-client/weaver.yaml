description: Typed spans, metrics, events and entities over Python's opentelemetry-api
document: catalog
params:
  closed_enums: false
  personal_data: keep
  personal_attributes: []
  incubating: true
  excluded_namespaces: []
  header: ""
whitespace_control: { trim_blocks: true, lstrip_blocks: true, keep_trailing_newline: true }
text_maps:
  type:
    { string: str, int: int, double: float, boolean: bool, "string[]": "Sequence[str]", "int[]": "Sequence[int]", "double[]": "Sequence[float]", "boolean[]": "Sequence[bool]", any: types.AnyValue }
  class: { counter: Counter, updowncounter: UpDownCounter, gauge: Gauge, histogram: Histogram }
  factory: { updowncounter: up_down_counter }
  method: { counter: add, updowncounter: add, gauge: set, histogram: record }
templates:
  - template: file.j2
    application_mode: each
    file_name: '{{ {"stable": "__init__.py", "runtime": "_runtime.py", "typed": "py.typed"}[ctx.part] or "incubating.py" }}'
    filter: |
      catalog_client($params;
        .kind as $kind | .item as $item
        | (.words | catalog_leading($kind)) as $words | ($words | catalog_snake) as $snake | ($words | catalog_pascal) as $pascal
        | if $kind == "attribute" then {parameter: $snake} + if $item.members then {enum: $pascal} else {} end
          elif $kind == "span" then {class: "\($pascal)Span", function: "start_\($snake)_span"}
          elif $kind == "metric" then
            {class: "\($pascal)Metric", function: "create_\($snake)"}
            + if $item.instrument == "histogram" then {} else {observer_class: "\($pascal)Observer", observer: "observe_\($snake)"} end
          elif $kind == "event" then {function: "emit_\($snake)"}
          elif $kind == "entity" then {function: "describe_\($snake)"}
          elif $kind == "component" then {function: (if $item.list == "resource" then "resource_attributes" else $snake end)}
          else {} end;
        {flat: true, reserved: ("False None True and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield"
          + " self tracer logger name value context links start_time body severity_number timestamp trace float Callable Context Final Literal Mapping Sequence" | split(" "))})
      | [{part: "runtime", personal}, {part: "typed"}, .parts[]]
