file_format: definition/2
attributes:
  - key: shop.cart.id
    type: string
    stability: stable
    brief: Identifies a cart for as long as it is open.
    examples: [c-1042]
  - key: shop.invoice.recipient
    type: string
    stability: stable
    brief: The address that the invoice is sent to.
    examples: [billing@example.com]
    annotations: { personal: true }
