// Edits that are generated from the definition schema: one for each field that it allows at each place in a file.
import fs from "node:fs";
import path from "node:path";
import { Ajv } from "ajv";
import { projectRoot } from "../support/workspace.js";

const schema = JSON.parse(fs.readFileSync(path.join(projectRoot, "schemas/definition.schema.json"), "utf8"));
const ajv = new Ajv({ strict: false });
const target = ({ $ref }) => schema.definitions[$ref.split("/").at(-1)];

/** The branch of a schema that describes `value`. */
function branchFor(node, value) {
  if (node.$ref) return branchFor(target(node), value);
  if (node.properties || node.type || node.enum) return node;
  if (node.allOf) return branchFor(node.allOf[0], value);
  return node.if ? branchFor(ajv.validate(node.if, value) ? node.then : node.else, value) : node;
}

/** Each mapping that the schema describes, with the pointer to it. */
export function mappingsInSchema(node = schema, pointer = "#") {
  const inner = Object.entries(node).flatMap(([key, child]) => {
    if (key === "if" || typeof child !== "object") return [];
    const children = key === "properties" || key === "definitions" ? Object.entries(child) : [["", child]];
    return children.flatMap(([name, each]) => mappingsInSchema(each, `${pointer}/${name || key}`));
  });
  return node.properties ? [{ node, pointer }, ...inner] : inner;
}

/** Each mapping in a file's content, with its schema. */
export function mappingsIn(value, given = schema, at = []) {
  if (typeof value !== "object") return [];
  const node = branchFor(given, value);
  if (Array.isArray(value)) return value.flatMap((item, index) => mappingsIn(item, node.items, [...at, index]));
  if (!node.properties) return [];
  const inner = Object.entries(value).flatMap(([key, child]) => mappingsIn(child, node.properties[key], [...at, key]));
  return [{ node, at, value }, ...inner];
}

/** Values that the schema allows in place of `old`, which may be missing. The first that resolves is used. */
function otherValues(given, old) {
  const node = branchFor(given, old ?? "");
  if (Array.isArray(old)) return [old.slice(0, -1), ...otherValues(node.items, old[0]).map((one) => old.with(0, one))];
  if (typeof old === "object") return [undefined, ...(node.properties ? otherValues(node) : [])];
  if ("const" in node) return [];
  // The last value of each enumeration is not its default.
  if (node.enum) return node.enum.filter((one) => one !== old && !node["x-legacy"]?.includes(one)).reverse();
  const [type] = [node.type].flat();
  if (type === "boolean") return [old === undefined ? node.type === "boolean" : !old];
  if (typeof old === "number") return [old + 1];
  if (type === "string") return [`${old ?? "a.n"}2`];
  if (type === "array") return otherValues(node.items).map((one) => [one]);
  const fields = node.required ?? Object.keys(node.properties ?? { key: 0 }).slice(0, 1);
  return [Object.fromEntries(fields.map((key) => [key, otherValues(node.properties?.[key] ?? { type: "string" })[0]]))];
}

export const valueAt = (content, at) => at.reduce((value, key) => value[key], content);

/** `contents` are the versions of the file that the edit may give. */
export function editsOf(content) {
  return mappingsIn(content).flatMap(({ node, at, value }) =>
    Object.entries(node.properties).flatMap(([field, property]) => {
      // Some mappings hold one of their keys, and a second would not count.
      if (!(field in value) && (node.minProperties === 1 || /(^|_)ref$/.test(field))) return [];
      const edited = (other) => {
        const copy = structuredClone(content);
        valueAt(copy, at)[field] = other;
        return copy;
      };
      const contents = () =>
        [...otherValues(property, value[field]), ...(field in value ? [undefined] : [])].map(edited);
      return { node, at, field, isWritten: field in value, contents };
    }),
  );
}
