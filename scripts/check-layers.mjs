// Imports follow the road in docs/architecture.md and never point back; only cli/ talks to the process.
import fs from "node:fs";
import path from "node:path";
import glob from "fast-glob";

const ROAD = [
  ...["json", "findings", "files", "yaml", "schema"],
  ...["source", "definition", "resolve", "document", "jq", "policy", "verdict", "gate"],
  ...["diff", "search", "generate", "publish", "otlp", "live", "edit", "report", "config", "scaffold"],
  ...["explorer", "mcp", "lsp", "cli"],
];
const PROCESS_USE = /\bprocess\.(argv|exit|exitCode|stdout|stderr|stdin)\b|\bconsole\.\w+\(/;

const layerOf = (file) => path.relative("src", file).split(path.sep)[0];

function problemsIn(file) {
  const layer = layerOf(file);
  if (!ROAD.includes(layer)) return [`${file}: \`${layer}\` is not a layer`];
  const text = fs.readFileSync(file, "utf8");
  const problems = [...text.matchAll(/(?:from |import\()"(\.[^"]+)"/g)]
    .map((match) => layerOf(path.join(path.dirname(file), match[1])))
    .filter((target) => ROAD.indexOf(target) > ROAD.indexOf(layer))
    .map((target) => `${file}: ${layer}/ may not import ${target}/`);
  if (layer !== "cli" && PROCESS_USE.test(text)) problems.push(`${file}: only cli/ may use the terminal or exit`);
  return problems;
}

const problems = glob.sync("src/*/**/*.ts").flatMap(problemsIn);
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
