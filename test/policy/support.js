import { execFileSync } from "node:child_process";
import path from "node:path";
import { opaPath } from "../../scripts/opa.mjs";
import { loadCustomPolicies } from "../../src/policy/load-policies.js";
import { loadRegistry } from "../../src/resolve/load-registry.js";
import { openLocation } from "../../src/source/open-location.js";
import { workspace } from "../support/workspace.js";

export function opa(args, cwd) {
  return execFileSync(opaPath, args, { cwd, encoding: "utf8" });
}

export function policiesOf(files, options = {}) {
  return loadCustomPolicies({ policies: [workspace(files)], ...options });
}

/** Compiles `rego` once, and gives the value of its rule `result` for each input. */
export async function evaluator(rego, options) {
  const report = 'deny contains {"id": "result", "level": "violation", "message": "", "context": result}';
  const policies = await policiesOf({ "a.rego": `package after_resolution\n${rego}\n${report}\n` }, options);
  return (input = {}) => policies.evaluateEach("after_resolution", [input])[0][0]?.context;
}

export async function registryOf(files) {
  return (await loadRegistry(await openLocation(workspace(files)))).registry;
}

/** An error or a finding's place as `file.ext:line`. */
export const placeOf = ({ location }) => location && `${path.basename(location.file)}:${location.line}`;

export async function failureOf(work) {
  try {
    await work();
  } catch (error) {
    if (error.name !== "SemgateError") throw error;
    return { place: placeOf(error), text: `${error.message} ${error.help ?? ""}` };
  }
  throw new Error("It passed in silence.");
}

export const SHOP = `groups:
  - id: registry.shop
    type: attribute_group
    brief: The shop.
    attributes:
      - id: shop.cart.id
        type: string
        brief: The cart.
        stability: stable
        examples: [c1]
      - id: shop.method
        brief: How it is paid.
        stability: stable
        type:
          members:
            - { id: card, value: card, stability: stable }
  - id: metric.shop.orders
    type: metric
    metric_name: shop.orders
    brief: Orders.
    instrument: counter
    unit: "{order}"
    stability: stable
    attributes:
      - ref: shop.method
`;
