import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, afterEach, beforeAll } from "vitest";
import { writeFiles } from "../support/workspace.js";
import { Editor } from "./editor.js";

export const ATTRIBUTES = `file_format: definition/2
attributes:
  - key: shop.order.id
    type: string
    stability: stable
    brief: The id on the receipt.
    examples: [R-1]
  - key: shop.order.total
    type: int
    stability: stable
    brief: What the customer pays.
  - key: shop.note
    type: string
    stability: development
    brief: A wish.
    examples: [Gift]
  - key: shop.delivery
    stability: development
    brief: How it travels.
    type:
      members:
        - { id: parcel, value: parcel, stability: development, brief: By post. }
        - id: post
          value: post
          stability: development
          brief: By post.
          deprecated: { reason: renamed, renamed_to: parcel }
`;

export const SIGNALS = `groups:
  - id: common.shop
    type: attribute_group
    brief: Shared.
    attributes:
      - ref: shop.order.id
  - id: metric.shop.orders
    type: metric
    metric_name: shop.orders
    instrument: counter
    unit: "{order}"
    stability: development
    brief: Orders placed.
    extends: common.shop
    entity_associations: [shop.store]
    attributes:
      - ref: shop.delivery
      - ref: base.region
  - id: entity.shop.store
    type: entity
    name: shop.store
    stability: development
    brief: A store.
    attributes:
      - { ref: "shop.order.id", role: identifying }
`;

const BASE = `groups:
  - id: registry.base
    type: attribute_group
    brief: Base.
    attributes:
      - { id: base.region, type: string, stability: stable, brief: "Where it runs. <img src=x>", examples: [eu] }
      - { id: base.zone, type: string, stability: stable, brief: A part of a region., examples: [a] }
  - { id: metric.base.up, type: metric, metric_name: base.up, instrument: gauge, unit: "1", stability: stable, brief: Up. }
`;

const manifest = (version) => `schema_url: https://shop.example/schemas/${version}
dependencies:
  - { schema_url: "https://base.example/schemas/1.0.0", registry_path: ../base, alias: base }
`;

const POLICY = `package after_resolution

import rego.v1

deny contains {"id": "no_secrets", "message": "No secrets.", "level": "violation", "context": {"attribute_key": attribute.name}} if {
	some group in input.groups
	some attribute in group.attributes
	contains(attribute.name, "secret")
}
`;

export const CONFIG = `registry = "model"
baseline = "./before"

[rules]
core_unstable_file_format = "off"
core_missing_requirement_level = "off"
version_bump_too_small = "off"
`;

export const PROJECT = {
  "semgate.toml": CONFIG,
  "model/manifest.yaml": manifest("1.1.0"),
  "model/attributes.yaml": ATTRIBUTES,
  "model/signals.yaml": SIGNALS,
  "model/alerts.yaml": "groups:\n  - name: shop\n    rules: []\n",
  "before/manifest.yaml": manifest("1.0.0"),
  "before/attributes.yaml": ATTRIBUTES,
  "before/signals.yaml": SIGNALS,
  "base/manifest.yaml": "schema_url: https://base.example/schemas/1.0.0\n",
  "base/base.yaml": BASE,
};

export const WITH_POLICY = {
  ...PROJECT,
  "semgate.toml": `policies = ["rules"]\n${CONFIG}`,
  "rules/secrets.rego": POLICY,
};

/** One server for a file's tests, each of which starts with nothing open. */
export function sharedEditor(files = PROJECT) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "semgate-test-")));
  writeFiles(folder, files);
  const editor = new Editor(folder);
  beforeAll(() => editor.start());
  afterEach(() => editor.closeAll());
  afterAll(async () => {
    await editor.stop();
    fs.rmSync(folder, { recursive: true, force: true });
  });
  return editor;
}
