// Definitions in the definition/2 dialect, with whatever a test does not care about filled in.
import { manifest } from "../support/registry.js";

const common = { stability: "stable", brief: "Something." };

export const v2 = (lists) => ({ file_format: "definition/2", ...lists });
export const key = (name, more = {}) => ({ key: name, type: "string", examples: ["x"], ...common, ...more });
export const members = (...ids) => ({ members: ids.map((id) => ({ id, stability: "stable" })) });
export const refs = (...names) => names.map((ref) => (typeof ref === "string" ? { ref } : ref));
export const counter = (name, attributes = [], more = {}) => ({
  name,
  instrument: "counter",
  unit: "1",
  ...common,
  attributes: refs(...attributes),
  ...more,
});
export const span = (type, attributes = [], more = {}) => ({
  type,
  kind: "client",
  name: { note: "Any." },
  ...common,
  attributes: refs(...attributes),
  ...more,
});
export const entity = (type, identity, more = {}) => ({ type, ...common, identity: refs(identity), ...more });
export const excluded = { annotations: { dependency_resolution: { exclude: true } } };

/** The files of the registry `name`, in a folder of that name. */
export const folder = (name, dependencies, ...files) => ({
  [`${name}/manifest.yaml`]: { name, ...manifest(name, dependencies) },
  ...Object.fromEntries(files.map((file, index) => [`${name}/${"abc"[index]}.yaml`, file])),
});

export const keysOf = (attributes = []) => attributes.map((attribute) => attribute.key);
