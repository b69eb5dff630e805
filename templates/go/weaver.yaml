description: Go keys, values and helpers over go.opentelemetry.io/otel/attribute
document: catalog
params:
  package: semconv
  incubating: true
  dependencies: true
  excluded_namespaces: []
  header: ""
whitespace_control: { trim_blocks: true, lstrip_blocks: true, keep_trailing_newline: true }
text_maps:
  constructor: { string: String, int: Int64, double: Float64, boolean: Bool }
  type: { string: string, int: int64, double: float64, boolean: bool }
templates:
  - template: file.j2
    application_mode: each
    file_name: '{{ "incubating/" if ctx.part == "incubating" }}{{ ctx.kind }}.go'
    filter: |
      catalog_require_go_package($params.package)
      | catalog_go_initialisms as $initialisms
      | .schema_url as $schema_url
      | catalog_constants($params)
      | catalog_named(
          (.parent.words + .words | catalog_go_exported($initialisms)) as $name
          | if .kind == "attribute" then
              {constant: ($name + if .item.is_template then "Prefix" else "Key" end)} + if .item.members then {} else {helper: $name} end
            elif .kind == "member" then {constant: $name}
            elif .kind == "metric" then {constant: "\($name)Name", unit: "\($name)Unit", description: "\($name)Description"}
            elif .kind == "event" then {constant: "\($name)EventName"}
            else {} end;
          {flat: true, reserved: ["SchemaURL"]})
      | [catalog_parts($params) | catalog_by_kind, {part, kind: "doc", $schema_url}]
