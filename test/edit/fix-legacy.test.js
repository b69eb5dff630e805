import { expect, test } from "vitest";
import { fix } from "../../src/index.js";
import { edited, yaml } from "./support.js";

test("legacy syntax becomes the current form", async () => {
  const before = {
    "a.yaml": yaml`
      version: "1"
      groups:
        - id: registry.shop
          prefix: shop # since the start
          type: attribute_group
          brief: The shop.
          attributes:
            - id: 'total'
              type: number
              stability: stable
              brief: The total.
              examples: [1.5]
              required: always
              deprecated: >
                Replaced by nothing,
                so far.
            - id: tags
              type: string[]
              stability: stable
              brief: The tags.
              examples: [gift]
              required: { conditional: If there are any. }
        - id: event.shop.sold
          prefix: shop.sold
          type: event
          stability: stable
          brief: Sold.
          attributes:
            - ref: shop.total
              required: always
              requirement_level: opt_in
    `,
    "b.yaml": '# Next.\nversion: "2"\nevents:\n  - { name: shop.shut, stability: stable, brief: Shut. }\n',
    "manifest.yaml": "name: shop\nschema_base_url: https://example.com/shop/\nsemconv_version: 1.2.0\n",
  };
  const { files, refused, report } = await edited(fix, before);
  expect([refused, report.findings]).toEqual([[], []]);
  expect(files).toEqual({
    "a.yaml": yaml`
      groups:
        - id: registry.shop
          # since the start
          type: attribute_group
          brief: The shop.
          attributes:
            - id: 'shop.total'
              type: double
              stability: stable
              brief: The total.
              examples: [1.5]
              requirement_level: required
              deprecated:
                reason: uncategorized
                note: >
                  Replaced by nothing,
                  so far.
            - id: shop.tags
              type: string[]
              stability: stable
              brief: The tags.
              examples: [[gift]]
              requirement_level: { conditionally_required: If there are any. }
        - id: event.shop.sold
          name: shop.sold
          type: event
          stability: stable
          brief: Sold.
          attributes:
            - ref: shop.total
              requirement_level: opt_in
    `,
    "b.yaml": "# Next.\nfile_format: definition/2\nevents:\n  - { name: shop.shut, stability: stable, brief: Shut. }\n",
    "manifest.yaml": "name: shop\nschema_url: https://example.com/shop/1.2.0\n",
  });
});

test("a fix that would rename an attribute, or edit a shared text, is left out and the others are made", async () => {
  const before = yaml`
    groups:
      - id: registry.geo
        prefix: geo
        type: attribute_group
        brief: &place A place
        attributes:
          - { id: city, type: int, stability: stable, brief: The city. }
      - id: registry.client
        prefix: client
        type: attribute_group
        brief: The client.
        attributes:
          - { ref: geo.city, prefix: true }
      - { id: metric.geo.visits, type: metric, metric_name: geo.visits, instrument: counter, unit: "1", stability: stable, brief: *place }
  `;
  const { files, refused, again } = await edited(fix, { "a.yaml": before });
  expect(files["a.yaml"]).toBe(before.replace("    prefix: geo\n", "").replace("id: city", "id: geo.city"));
  expect(refused.map(({ finding, reason }) => [finding.id, reason])).toEqual([
    ["core_legacy_prefix", expect.stringContaining("It would change the meaning")],
    ["naming_convention_metric_brief_period", "`brief` comes from the alias `*place`."],
  ]);
  expect((await again()).edits).toEqual([]);
});
