// Builds dist/: the command line as CommonJS scripts, the library as ES modules, and the explorer's page.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import glob from "fast-glob";
import { buildExplorer } from "./build-explorer.mjs";
import { buildPrograms } from "./build-programs.mjs";
import { buildValidators } from "./build-validators.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
buildValidators();

const sources = glob.sync(["src/**/*.ts", "schemas/*.json", "package.json"]).sort();
const digest = sources.reduce((hash, file) => hash.update(fs.readFileSync(file)), createHash("sha256")).digest("hex");
// Large packages that few runs need stay in node_modules, since every byte of a script is read at each start.
const RARELY_USED =
  /^(ajv|ajv\/dist\/20\d\d\.js|ajv-formats|cross-spawn|diff|fast-glob|https-proxy-agent|re2js|tar|yargs|yauzl)$/;
const FOR_SERVERS = /^(hono|@hono|@modelcontextprotocol|zod|vscode-languageserver(-textdocument)?)(\/|$)/;
const leaveInstalled = {
  name: "leave-installed",
  setup(bundler) {
    for (const filter of [RARELY_USED, FOR_SERVERS])
      bundler.onResolve({ filter }, ({ path }) => ({ path, external: true }));
  },
};
const common = { bundle: true, platform: "node", target: "node20", logLevel: "warning", plugins: [leaveInstalled] };
const define = { SOURCE_DIGEST: JSON.stringify(digest) };

// A module is still evaluated only when something imports it, so a command pays for its own code alone.
const scripts = {
  ...common,
  format: "cjs",
  minifyWhitespace: true,
  supported: { "dynamic-import": false },
  define: { ...define, "import.meta.url": "scriptUrl" },
  banner: { js: '"use strict"; const scriptUrl = require("node:url").pathToFileURL(__filename).href;' },
};

const library = {
  ...common,
  entryPoints: ["src/index.ts"],
  outdir: "dist/library",
  format: "esm",
  splitting: true,
  define,
  // Bundled CommonJS packages still call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as bundleRequire } from "node:module"; const require = bundleRequire(import.meta.url);',
  },
};

for (const stale of glob.sync(["dist/*.*", "dist/library/*.js"])) fs.rmSync(stale);
await Promise.all([buildPrograms(scripts), build(library), buildExplorer(scripts)]);
fs.writeFileSync("dist/library/package.json", '{ "type": "module" }\n');
