// npm run bench -- [--upstream PATTERN] [--runs N] [--only REGEX] [PART...]
// docs/performance.md has the method.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { checkOutUpstream } from "./inputs.mjs";
import { editor, editorMemory, watch } from "./parts/answers.mjs";
import { peer } from "./parts/peer.mjs";
import { receiver } from "./parts/receiver.mjs";
import { scale } from "./parts/scale.mjs";
import { start } from "./parts/start.mjs";
import { Session } from "./session.mjs";

const PARTS = { peer, receiver, start, watch, editor, scale, "editor-memory": editorMemory };
const ONLY_WHEN_NAMED = ["editor-memory"];
const NEEDS_NO_UPSTREAM = ["start", "scale"];

const OPTIONS = {
  upstream: { type: "string" },
  runs: { type: "string", default: "2" },
  only: { type: "string", default: "" },
};

async function run(scratch) {
  const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: OPTIONS });
  const all = Object.keys(PARTS);
  const unknown = positionals.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no part \`${unknown}\`; there are ${all.join(", ")}.`);
  if (!/^[1-9]\d*$/.test(flags.runs)) throw new Error(`--runs takes a positive whole number, not \`${flags.runs}\`.`);
  const names = positionals.length > 0 ? positionals : all.filter((name) => !ONLY_WHEN_NAMED.includes(name));
  const session = new Session(scratch, { rounds: Number(flags.runs), only: new RegExp(flags.only) });

  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;
  console.log(`Node ${process.version}, ${machine}, medians of ${session.rounds} runs.`);
  if (!session.weaver) console.log("Set WEAVER to Weaver's binary to get ratios.");
  if (flags.upstream) checkOutUpstream(path.resolve(flags.upstream), scratch);
  else console.log("Pass --upstream 'clones/{name}' to measure on OpenTelemetry's own registry.");
  for (const name of names) if (flags.upstream || NEEDS_NO_UPSTREAM.includes(name)) await PARTS[name](session);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "semgate-bench-"));
try {
  await run(scratch);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
