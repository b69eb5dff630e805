import path from "node:path";
import { expect, test } from "vitest";
import { attributes, gate } from "../gate/registries.js";

const policy = (id, condition) =>
  `package after_resolution\nimport rego.v1\ndeny contains {"id": "${id}", "level": "improvement", "message": "Seen."} if ${condition}\n`;

const V1 = policy("first", "count(input.groups) > 0");
const V2 = policy("second", "count(input.registry.attributes) > 0");
const ids = ({ findings }) => findings.map(({ id }) => id).sort();

test("policies for both document versions run together, whatever the flag says", async () => {
  const files = { "new/a.yaml": attributes("a.b"), "new/v1.rego": V1, "new/v2.rego": V2 };
  for (const v2 of [undefined, true]) expect(ids(await gate(files, { v2 }))).toEqual(["first", "second"]);
});

test("the preprocessor gets the version that the policies read", async () => {
  const files = {
    "new/a.yaml": attributes("a.b"),
    "new/v2.rego": policy("second", "input.registry.attributes[0].key in data.keys"),
    "keys.jq": "{keys: [.registry.attributes[].key]}",
  };
  expect(ids(await gate(files, (root) => ({ preprocessor: path.join(root, "keys.jq") })))).toEqual(["second"]);
});
