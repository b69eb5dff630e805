- name: repeats are grouped, with the fix, and fail the run
  files: &files
    model/shop.yaml: |
      groups:
        - id: registry.shop
          type: attribute_group
          brief: A shop.
          attributes:
            - { id: shop.cart.total, type: int, brief: The total., stability: stable }
    bad.txt: "shop.cart.totl=1\nshop.cart.totl=2\n"
    good.json: '[{"attribute": {"name": "shop.cart.total", "value": 9007199254740993}}]'
  command: live-check -r model --input-source bad.txt --format text --format sarif=out/live.sarif --format jsonl=out/all.jsonl
  exit: 1
  stdout: ["2×  Attribute `shop.cart.totl` is not in the registry.", "at bad.txt:1:1", "Did you mean `shop.cart.total`?"]
  written:
    out/live.sarif: ['"ruleId": "missing_attribute"', "Seen 2 times", '"uri": "bad.txt"']
    out/all.jsonl: ['"name":"shop.cart.totl","value":2', '"total_entities":2']

- name: semgate.toml gives the registry, levels and waivers
  files:
    <<: *files
    semgate.toml: |
      registry = "model"
      [rules]
      extends_namespace = "off"
      [[live_check.waivers]]
      rule = "missing_attribute"
      subject = "shop.cart.*"
      reason = "The next release mends it."
  command: live-check --input-source stdin --fail-on information
  stdin: shop.cart.totl=1
  exit: 0
  stdout: ["waived: The next release mends it.", "Passed: 1 finding is waived."]

- name: an input without samples does not pass
  files: *files
  command: live-check -r model --input-source stdin
  stdin: "[]"
  exit: 1
  stdout: ["Failed: No telemetry came"]

- name: a malformed line is named, and what came before it is reported
  files: *files
  command: live-check -r model --input-source stdin
  stdin: "{\"attribute\": {\"name\": \"a.b\"}}\n{\"attribute\": {\"name\": a}}\n"
  exit: 2
  stdout: ["Attribute `a.b` is not in the registry.", "Failed: The run stopped early."]
  stderr: ["<stdin>:2:24: This is not valid JSON"]

- name: as Weaver, the report goes into a folder with integers exact
  files: *files
  command: registry live-check -r model --input-source good.json --format yaml -o out
  exit: 0
  stdout: ""
  written:
    out/live_check.yaml: ["samples:\n- !attribute\n  name: shop.cart.total\n  value: 9007199254740993\n", "registry_coverage: 1.0"]

- name: as Weaver, a template gets each sample and then the statistics
  files:
    <<: *files
    live_check_templates/brief/weaver.yaml: "templates: [{ template: line.j2, filter: ., application_mode: single }]"
    live_check_templates/brief/line.j2: "{{ ctx.attribute.value if ctx.attribute else 'advice: ' ~ ctx.total_advisories }}"
  command: registry live-check -r model --input-source bad.txt --input-format text --format brief
  exit: 1
  stdout: "1\n2\nadvice: 4\n"

- name: a newer report is not merged
  files:
    a.json: '{"format_version": 2, "statistics": null}'
  command: report merge a.json
  exit: 2
  stderr: ["a.json has format version 2"]

- name: a file named .json is never taken for text
  files:
    <<: *files
    noted.json: "// A note.\n[]"
  command: live-check -r model --input-source noted.json
  exit: 2
  stderr: ["noted.json:1:1: Expected a list of samples"]

- name: accepting writes today's problems, and passes
  files: *files
  command: live-check -r model --input-source bad.txt --accept --accepted known.json
  exit: 0
  stderr: ["Accepted 2 problems in known.json."]
  written:
    known.json: ['"id":"missing_attribute"']

- name: a run without telemetry accepts nothing
  files: *files
  command: live-check -r model --input-source stdin --accept
  stdin: "[]"
  exit: 1
  stderr: ["Nothing was accepted"]

- name: as Weaver, matchers come from .weaver.toml, and a scope is a sample
  files:
    model/shop.yaml: |
      file_format: definition/2
      attributes: [{ key: shop.id, type: string, brief: The shop., stability: stable }]
      spans:
        - type: shop.sell
          kind: internal
          name: { note: Any. }
          brief: A sale.
          stability: stable
          attributes: [{ ref: shop.id, requirement_level: required }]
    .weaver.toml: |
      [[live-check.matchers]]
      id = "tills"
      sample_type = "span"
      when = 'instrumentation_scope.name.matches("^till")'
      signal = "shop.sell"
      [[live-check.matchers]]
      id = "idle"
      sample_type = "log"
    traces.json: '{"resourceSpans": [{"scopeSpans": [{"scope": {"name": "till-7"}, "spans": [{"name": "a"}]}]}]}'
  command: registry live-check -r model --v2 --input-source traces.json
  exit: 1
  stdout: ["instrumentation scope till-7", "tills -> signal: shop.sell", "lacks the required attribute `shop.id`", "Matcher coverage"]
  stderr: ["warning: The matcher `idle` applied to no sample."]
