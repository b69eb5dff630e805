- name: a custom rule takes a level and a waiver like a built-in one
  files: &project
    model/a.yaml: |
      file_format: definition/2
      attributes:
        - { key: shop.total, type: int, brief: The total., stability: stable }
        - { key: shop.items, type: int, brief: The items., stability: stable }
    model/owner.rego: |
      package after_resolution
      deny contains {"id": "owner_missing", "level": "violation", "message": "No owner.", "context": {"attribute_key": a.key}} if {
        some a in input.registry.attributes
      }
      deny contains {"id": "never_found", "level": "violation", "message": "No."} if input.registry.nothing
    semgate.toml: |
      registry = "model"
      v2 = true
      [rules]
      owner_missing = "improvement"
      never_found = "off"
      [[waivers]]
      rule = "owner_*"
      subject = "shop.items"
      reason = "Owned by all."
  command: validate
  exit: 0
  stdout: ["model/a.yaml:3:12  improvement  owner_missing", "model/a.yaml:4:12  waived  owner_missing", Owned by all.]

- name: a misspelt rule id is an error at its line
  files: { <<: *project, semgate.toml: "v2 = true\n[rules]\nnever_fuond = \"off\"" }
  command: validate model
  exit: 2
  stderr: ["semgate.toml:3:1", "Did you mean `never_found`?"]

- name: an empty baseline does not turn the comparison off
  command: [validate, --baseline, ""]
  exit: 2
  stderr: [--baseline is empty]

- name: a misspelt set gets a suggestion
  command: validate --rule-sets core,namign
  exit: 2
  stderr: ["Did you mean `naming`?"]

- name: accepted findings of a newer format are refused, and left as they are
  files:
    a.yaml: "{ file_format: definition/2, attributes: [{ key: bare, type: int, brief: B., stability: stable }] }"
    semgate-accepted.json: &newer '{ "format_version": 99 }'
  command: accept
  exit: 2
  stderr: [format version 99, Upgrade semgate]
  written: { semgate-accepted.json: *newer }

- name: nothing is accepted of a registry that cannot be resolved
  files: { a.yaml: "groups: [{ id: a, type: span, brief: A., extends: missing }]" }
  command: accept
  exit: 1
  stdout: [reference_unknown_group]
  stderr: [Nothing was accepted]

- name: explain shows the rationale and the examples
  command: explain compatibility_metric_changed_unit
  exit: 0
  stdout: [A stable metric keeps its unit., Avoid, Prefer]

- name: explain completes a part of an id
  command: explain unknown_entity
  exit: 2
  stderr: ["Did you mean `reference_unknown_entity` or `entity_association_unknown_entity`?"]

- name: rules lists one set
  command: rules --set waivers
  exit: 0
  stdout: [waiver_expired, waiver_unused]
