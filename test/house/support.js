import path from "node:path";
import { validate } from "../../src/gate/validate.js";
import { asFiles, attribute, manifest, metric, registryGroup } from "../support/registry.js";
import { workspace } from "../support/workspace.js";

/** A rule file. Without `custom`, its package is on line 6 and its body starts on line 7. */
export const rule = (name, body, { level = "violation", custom = "" } = {}) => `# METADATA
# title: The title of ${name}.
# description: The reason for it.
# custom:
#   level: ${level}
${custom.replace(/^(?=.)/gm, "#   ")}${custom && "\n"}package ${name}
${body}
`;

export const shop = (folder, { version = "1.0.0", brief = "The cart.", unit = "1", annotations } = {}) =>
  asFiles({
    [`${folder}/manifest.yaml`]: { ...manifest("shop", [], version), name: "shop" },
    [`${folder}/shop.yaml`]: {
      groups: [
        registryGroup("shop", [{ ...attribute("shop.cart.id"), brief, annotations }]),
        { ...metric("shop.orders", [{ ref: "shop.cart.id" }]), unit },
      ],
    },
  });

/** A project with model/ and policies/, and a function that runs the gate on it. */
export function project(files) {
  const cwd = workspace({ ...shop("model"), ...files });
  const at = (name) => path.join(cwd, name);
  const options = { registry: at("model"), policies: [at("policies")] };
  return { cwd, at, options, judge: (more = {}) => validate({ ...options, ...more }) };
}

export const RESTATED = `findings contains {"change": change.id, "class": input.parameters.class, "message": "Restated."} if {
	some change in input.changes
	change.field in {"brief", "unit"}
}`;
export const CLASS = "parameters: {class: {default: breaking}}";
