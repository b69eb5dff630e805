import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { checkFile } from "../../src/live/house-fixture.js";
import { loadRegistry } from "../../src/resolve/load-registry.js";
import { openLocation } from "../../src/source/open-location.js";
import { openHouseRules } from "../../src/verdict/open-house-rules.js";
import { projectRoot } from "../support/workspace.js";
import { project, rule, shop } from "./support.js";

const page = fs.readFileSync(path.join(projectRoot, "docs/house-rules.md"), "utf8");
const RULES = Array.from(page.matchAll(/^```rego\n(.*?)^```/gms), ([, text], index) => [
  `policies/${index}.rego`,
  text,
]);
const SIGHT = rule(
  "semgate.advice.sight",
  'findings contains {"message": concat(" ", [input.sample.span.attributes.unknown, data.definitions.attribute["shop.cart.id"].brief])}',
);

test("the manual's rules do what it says, and a rule on samples sees every value and all prose", async () => {
  const span = { name: "GET /carts/1042", kind: "server", attributes: [{ name: "unknown", value: "Seen." }] };
  const { judge, options, at } = project({
    ...Object.fromEntries(RULES),
    ...shop("old", { version: "0.9.0", annotations: { personal: true } }),
    "policies/sight.rego": SIGHT,
    "samples.json": JSON.stringify([{ span }]),
  });
  const { findings, summary } = await judge({ baseline: at("old") });
  expect([findings.map(({ message }) => message).sort(), summary.version.needed_bump]).toEqual([
    ["Metric `shop.orders` has no owner.", "`shop.cart.id` is no longer personal."],
    "major",
  ]);
  const { registry } = await loadRegistry(await openLocation(options.registry));
  const live = await checkFile(registry, at("samples.json"), { house: await openHouseRules(options, {}) });
  expect(live.findings.map(({ message }) => message)).toEqual(
    expect.arrayContaining(["The span name `GET /carts/1042` holds an id.", "Seen. The cart."]),
  );
});
