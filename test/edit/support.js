import fs from "node:fs";
import path from "node:path";
import { writeEdits } from "../../src/edit/write-edits.js";
import { workspace } from "../support/workspace.js";

/** A block of YAML from a template literal, without the indentation of the test's code. */
export function yaml([text]) {
  const lines = text.replace(/^\n/, "").trimEnd().split("\n");
  const indent = lines[0].search(/\S/);
  return `${lines.map((line) => line.slice(indent)).join("\n")}\n`;
}

export function filesIn(folder, encoding = "utf8") {
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(names.sort().map((name) => [name, fs.readFileSync(path.join(folder, name), encoding)]));
}

/** Runs `fix`, `rename` or `convert` on the files, and writes what it gives. */
export async function edited(command, files, options = {}) {
  const registry = workspace(files);
  const again = (more) => command({ registry, ...options, ...more });
  const result = await again();
  writeEdits(result.edits);
  return { ...result, registry, again, files: filesIn(registry) };
}
