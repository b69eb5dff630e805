// Builds the command line: a few scripts, each with V8's compiled code beside it, and the launcher that picks one.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";

// A registry with findings, since locating and printing them takes more code than passing does.
const GATE = "validate shop-breaking --baseline shop-previous";
// The shop is written as definition/2, and this one has `groups:`.
const OTHER_DIALECT = "policies/ownership/tests/owned/registry";

/**
 * A start reads the whole of its script and of the code recorded for it, so the commands that CI waits for have smaller
 * ones. `program` has every command. The code is what V8 compiles for the `runs`, in a copy of examples/.
 */
const PROGRAMS = {
  gate: { commands: ["validate"], runs: [GATE, `validate ${OTHER_DIALECT}`] },
  registry: {
    commands: ["registry check", "registry resolve", "registry generate", "registry update-markdown"],
    runs: [
      `registry check -r ${OTHER_DIALECT} --v2`,
      // It ends where it would compile the policies, since a build has no compiler.
      "registry check -r shop --v2 -p policies/ownership --opa ./missing",
      "registry resolve -r shop -f json -o resolved.json",
      "registry generate -r shop markdown pages",
    ],
  },
  program: { runs: [GATE, "live-check -r live/model --input-source live/samples.json"] },
};

const onlyCommands = (names) => ({
  name: "only-commands",
  setup(bundler) {
    const kept = names.map((name) => `${name.replaceAll(" ", "-")}.ts`);
    bundler.onLoad({ filter: /cli[\\/]commands[\\/][\w-]+\.ts$/ }, (file) =>
      kept.includes(path.basename(file.path)) ? undefined : { contents: "" },
    );
  },
});

const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

function asFunction(bundle) {
  const body = bundle
    // The script is read as ASCII. esbuild escapes all but regular expressions, and the CEL library has a µ in one.
    .replace(/[\x80-\uffff]/g, escaped)
    // esbuild would copy all that one of Node's modules exports, once for each file that imports it.
    .replace(/__toESM\((require\("node:\w+"\)),1\)/g, "({__proto__:$1,default:$1})");
  return `(function (require, __filename) {${body}})`;
}

async function buildProgram(name, { commands, runs }, options) {
  const plugins = commands ? [...options.plugins, onlyCommands(commands)] : options.plugins;
  const { outputFiles } = await build({ ...options, entryPoints: ["src/cli/main.ts"], plugins, write: false });
  fs.writeFileSync(`dist/${name}.js`, asFunction(outputFiles[0].text));
  await promisify(execFile)(process.execPath, ["scripts/record-code.mjs", name, ...runs]);
}

/** `options` are esbuild's, for a CommonJS script. */
export async function buildPrograms(options) {
  const programs = Object.entries(PROGRAMS);
  const byCommand = programs.flatMap(([name, { commands = [] }]) => commands.map((command) => [command, name]));
  const define = { PROGRAM_OF_COMMAND: JSON.stringify(byCommand) };
  await build({ ...options, entryPoints: ["src/cli/launch.ts"], outfile: "dist/cli.js", define, banner: {} });
  fs.chmodSync("dist/cli.js", 0o755);
  fs.writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
  await Promise.all(programs.map(([name, program]) => buildProgram(name, program, options)));
}
