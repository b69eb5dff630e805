description: Java classes of typed keys, over opentelemetry-api
document: catalog
params:
  package: semconv
  incubating: true
  dependencies: true
  excluded_namespaces: []
  header: ""
whitespace_control: { trim_blocks: true, lstrip_blocks: true, keep_trailing_newline: true }
text_maps:
  key_type:
    { int: Long, double: Double, boolean: Boolean, "string[]": List<String>, "int[]": List<Long>, "double[]": List<Double>, "boolean[]": List<Boolean> }
  key_factory:
    { int: longKey, double: doubleKey, boolean: booleanKey, "string[]": stringArrayKey, "int[]": longArrayKey, "double[]": doubleArrayKey, "boolean[]": booleanArrayKey }
  value_type: { string: String, int: long }
templates:
  - template: file.j2
    application_mode: each
    file_name: '{{ ctx.package | replace(".", "/") }}/{{ ctx.class }}.java'
    filter: |
      catalog_require_java_package($params.package)
      | .schema_url as $schema_url
      | catalog_constants($params)
      | catalog_named(
          .item as $item | .kind as $kind
          | (if $kind == "member" then "value" else $kind end) as $lead | .words | catalog_leading($lead)
          | if $kind == "namespace" then {class: catalog_pascal}
            elif $kind == "metric" then {constant: "\(catalog_screaming)_NAME", unit: "\(catalog_screaming)_UNIT", description: "\(catalog_screaming)_DESCRIPTION"}
            elif $item.is_template then {method: "\(catalog_camel)Key"}
            else {constant: catalog_screaming} + if $item.members then {enum: "\(catalog_pascal)Values"} else {} end
            end;
          {})
      | [
          (catalog_parts($params) | catalog_by_namespace
            | ([.kind] | catalog_pascal) as $kind
            | .stable_class = .namespace.names.class + $kind
            | if .part == "stable" then .package = $params.package | .class = .stable_class
              else .package = "\($params.package).incubating" | .class = "\(.namespace.names.class)Incubating\($kind)" end),
          (select($schema_url) | {package: $params.package, class: "SchemaUrls", $schema_url})
        ]
