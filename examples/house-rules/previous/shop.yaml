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
    brief: Who gets the invoice.
    examples: [billing@example.com]
    annotations: { personal: true }
  - key: shop.cart.coupon
    type: string
    stability: development
    brief: The code of the coupon on a cart.
    examples: [SPRING]
