// node scripts/record-code.mjs PROGRAM LINE...
// Runs each command line on the examples, and keeps what V8 compiled, which src/cli/launch.ts hands back at each start.
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import v8 from "node:v8";

const [name, ...lines] = process.argv.slice(2);
const record = path.resolve(`dist/${name}.code`);
const { script, start } = createRequire(import.meta.url)("../dist/cli.js").loadProgram(name);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "semgate-build-"));
fs.cpSync("examples", scratch, { recursive: true });
process.chdir(scratch);
process.env.SEMGATE_CACHE_DIR = path.join(scratch, "cache");

// Code is accepted only under the flags that it was recorded with, and a run starts with none.
v8.setFlagsFromString = () => {};

for (const line of lines) {
  process.argv = [process.execPath, "semgate", ...line.split(" ")];
  start();
  // Node says `beforeExit` again only if its event loop has had something to do.
  setImmediate(() => {});
  await once(process, "beforeExit");
}
fs.writeFileSync(record, script.createCachedData());
process.chdir(os.tmpdir());
fs.rmSync(scratch, { recursive: true, force: true });
// Whatever the verdicts were: the bundles may be about to be compiled anew.
process.exit(0);
