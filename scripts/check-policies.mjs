// Holds the project's own Rego to OPA's formatter, strict checks and unit tests. With --write, formats it first.
import fs from "node:fs";
import path from "node:path";
import glob from "fast-glob";
import { root } from "./bundle-sources.mjs";
import { opa } from "./opa.mjs";

const regoIn = (folder) => glob.sync(`${folder}/**/*.rego`, { cwd: root }).sort();

// An example is a program of its own, whose packages may share names with another's.
const examples = fs.readdirSync(path.join(root, "examples")).map((name) => regoIn(`examples/${name}`));
const programs = [regoIn("policies"), ...examples].filter((files) => files.length > 0);

// House rules import these, which semgate would supply.
const HELPERS = ["change", "definition", "fixtures_test"].map((name) => `policies/gate/${name}.rego`);

opa("fmt", ...(process.argv.includes("--write") ? ["--write"] : ["--fail", "--list"]), ...programs.flat());
for (const files of programs) {
  const helpers = files[0].startsWith("examples/house-rules/") ? HELPERS : [];
  opa("check", "--strict", ...files, ...helpers);
  const summary = opa("test", "--timeout", "60s", ...files, ...helpers).trim();
  console.log(`${files[0].split("/", files[0].startsWith("examples") ? 2 : 1).join("/")}: ${summary || "no tests"}`);
}
