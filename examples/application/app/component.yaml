file_format: definition/2
component:
  brief: Sends invoices and takes payments.
  resource:
    entities: [hosting.cell]
    attributes:
      - ref: service.name
        requirement_level: required
        value: billing
  instrumentation_scope:
    name: com.example.billing
  emits:
    spans: [billing.*]
    metrics: [billing.*]
    events: [billing.*]
  libraries: [queue]
