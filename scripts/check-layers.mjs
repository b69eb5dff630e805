// Imports follow the road in docs/architecture.md and never point back or run in a circle.
// Only cli/ talks to the process.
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

/** The files of the source that a file imports, for their types too. */
function importsOf(file) {
  return Array.from(fs.readFileSync(file, "utf8").matchAll(/(?:from |import\(|^import )"(\.[^"]+)"/gm), ([, target]) =>
    path.posix.join(path.posix.dirname(file), target),
  ).flatMap((target) => [".ts", ".tsx"].map((ending) => target.replace(/\.jsx?$/, ending)).filter(fs.existsSync));
}

function circlesIn(imports) {
  const circles = [];
  const visited = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const target of new Set(imports.get(file))) visit(target, [...trail, file]);
  };
  for (const file of imports.keys()) visit(file, []);
  return circles.map((circle) => `a circle of imports: ${circle.join(" -> ")}`);
}

function problemsIn([file, targets]) {
  const layer = layerOf(file);
  if (!ROAD.includes(layer)) return [`${file}: \`${layer}\` is not a layer`];
  const text = fs.readFileSync(file, "utf8");
  const problems = targets
    .map(layerOf)
    .filter((target) => ROAD.indexOf(target) > ROAD.indexOf(layer))
    .map((target) => `${file}: ${layer}/ may not import ${target}/`);
  if (layer !== "cli" && PROCESS_USE.test(text)) problems.push(`${file}: only cli/ may use the terminal or exit`);
  return problems;
}

const imports = new Map(glob.sync("src/*/**/*.{ts,tsx}").map((file) => [file, importsOf(file)]));
const problems = [...[...imports].flatMap(problemsIn), ...circlesIn(imports)];
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
