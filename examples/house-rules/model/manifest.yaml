schema_url: https://example.com/schemas/2.0.0
