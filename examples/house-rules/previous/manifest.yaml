schema_url: https://example.com/schemas/1.4.0
