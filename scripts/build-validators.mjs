// Compiles the schemas that the source imports from src/schema/generated/, so that no run pays for ajv's compiler.
import fs from "node:fs";
import { Ajv } from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";
import glob from "fast-glob";

const OUTPUT = "src/schema/generated";
const DECLARATION = `import type { Validator } from "../validator.js";
export declare const validate: Validator;
`;

function importedSchemas() {
  const source = glob.sync("src/**/*.ts").map((file) => fs.readFileSync(file, "utf8"));
  return new Set([...source.join("\n").matchAll(/schema\/generated\/([\w.-]+)\.js"/g)].map((match) => match[1]));
}

// ajv copies all errors so far to add those of each `$ref`, which is quadratic in a file with many mistakes.
const appendingErrors = (code) =>
  `${code.replaceAll(/vErrors\.concat\((\w+\.errors)\)/g, "append(vErrors, $1)")}
function append(list, more) { for (const item of more) list.push(item); return list; }`;

function compile(name) {
  const options = { allErrors: true, verbose: true, strict: false, validateFormats: false };
  const ajv = new Ajv({ ...options, messages: false, inlineRefs: false, code: { source: true, esm: true } });
  const read = (file) => JSON.parse(fs.readFileSync(`schemas/${file}`, "utf8"));
  // Other schemas refer to its definitions.
  if (name !== "definition") ajv.addSchema(read("definition.schema.json"), "definition.schema.json");
  return standaloneCode(ajv, ajv.compile(read(`${name}.schema.json`)));
}

export function buildValidators() {
  fs.mkdirSync(OUTPUT, { recursive: true });
  for (const name of importedSchemas()) {
    fs.writeFileSync(`${OUTPUT}/${name}.js`, appendingErrors(compile(name)));
    fs.writeFileSync(`${OUTPUT}/${name}.d.ts`, DECLARATION);
  }
}
