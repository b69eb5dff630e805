file_format: definition/2
attributes:
  - key: billing.plan
    stability: stable
    brief: The plan that the invoice is for.
    type:
      members:
        - { id: monthly, stability: stable, brief: Billed each month. }
        - { id: yearly, stability: stable, brief: Billed each year. }
        - id: staff
          stability: stable
          brief: Free for employees.
          annotations: { visibility: private }
  - key: billing.fraud.score
    type: double
    stability: stable
    brief: How likely the payment is fraudulent, from 0 to 1.
    examples: [0.02]
    annotations: { visibility: private }
  - key: billing.customer.email
    type: string
    stability: stable
    brief: Where the invoice goes.
    examples: [customer@example.com]
    annotations: { personal_data: true }
spans:
  - type: billing.invoice.send
    kind: internal
    name:
      templates: ["send {billing.plan} invoice"]
    stability: stable
    requirement_level: recommended
    brief: The sending of one invoice.
    attributes:
      - ref: billing.plan
        requirement_level: required
        sampling_relevant: true
events:
  - name: billing.invoice.sent
    stability: stable
    requirement_level: recommended
    brief: An invoice went out.
    attributes:
      - ref: billing.plan
        requirement_level: required
      - ref: queue:queue.name
      - ref: billing.customer.email
        requirement_level: opt_in
      - ref: billing.fraud.score
        requirement_level: opt_in
metrics:
  - name: billing.margin
    instrument: gauge
    unit: "1"
    stability: stable
    requirement_level: recommended
    brief: The share of revenue that is profit.
    annotations: { visibility: private }
    attributes:
      - ref: billing.plan
