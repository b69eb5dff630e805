// npm run bench -- [--upstream PATTERN] [--runs N] [--only REGEX] [peer] [start] [watch] [editor] [scale]
// docs/performance.md has the method.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { startEditor } from "./editor.mjs";
import { EDITS } from "./edits.mjs";
import { checkOutUpstream, edit, spans, writeSamples } from "./inputs.mjs";
import { interleave, measure } from "./measure.mjs";
import { requestsOf, sendAndStop } from "./otlp-client.mjs";
import { syntheticAttributes, writeSynthetic } from "./synthetic.mjs";
import { startWatch } from "./watch.mjs";
import { AGAINST_PEER, AT_SCALE, GATE } from "./work.mjs";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    upstream: { type: "string" },
    runs: { type: "string", default: "5" },
    only: { type: "string", default: "" },
  },
});
const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "semgate-bench-"));
const cache = path.join(scratch, "cache");
const rounds = Number(flags.runs);
const isChosen = (name) => new RegExp(flags.only).test(name);
const semgate = (line) => [process.execPath, path.join(root, "dist/cli.js"), ...line.split(" ")];
const weaver = process.env.WEAVER?.includes(path.sep) ? path.resolve(process.env.WEAVER) : process.env.WEAVER;

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const seconds = (result) => (result ? `${result.seconds.toFixed(2)} s` : "");
const memory = (result) => (result?.megabytes ? `${Math.round(result.megabytes)} MB` : "");

function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

function ratio(ours, theirs, target, quantity = "seconds") {
  const value = ours && theirs && ours[quantity] / theirs[quantity];
  return value ? `${value.toFixed(value < 0.1 ? 3 : 2)} (${value <= target ? "target" : "**missed**"} ${target})` : "";
}

function runCold(line, options) {
  for (const folder of [cache, path.join(options.cwd, "out")]) fs.rmSync(folder, { recursive: true, force: true });
  return measure(semgate(line), { scratch, cache, ...options });
}

function runPeer(line, options) {
  fs.rmSync(path.join(scratch, "out"), { recursive: true, force: true });
  return measure([weaver, ...line.split(" ")], { cwd: scratch, scratch, cache, ...options });
}

async function runWarm({ line, edited, prose }) {
  const undo = edit(path.join(scratch, edited), prose);
  return measure(semgate(line), { cwd: scratch, scratch, cache }).finally(undo);
}

async function peer() {
  const sample = spans(5000);
  writeSamples(path.join(scratch, "samples.json"), sample);
  const requests = requestsOf(sample);
  heading("Work", "Weaver", "Cold", "Cold ratio", "Warm", "Warm ratio", "Memory", "Weaver's");
  for (const work of AGAINST_PEER.filter(({ name }) => isChosen(name))) {
    const options = { cwd: scratch, during: work.receives ? () => sendAndStop(requests) : undefined };
    const contenders = {
      theirs: weaver && (() => runPeer(work.peer ?? work.line, options)),
      cold: () => runCold(work.line, options),
      warm: work.edited && (() => runWarm(work)),
    };
    const { theirs, cold, warm } = await interleave(contenders, rounds);
    const ratios = [ratio(cold, theirs, work.cold), ratio(warm, theirs, work.warm)];
    row(work.name, seconds(theirs), seconds(cold), ratios[0], seconds(warm), ratios[1], memory(cold), memory(theirs));
  }
}

async function start() {
  const line = "validate examples/shop --baseline examples/shop-previous";
  const examples = fs.mkdtempSync(path.join(scratch, "start-"));
  fs.cpSync(path.join(root, "examples"), path.join(examples, "examples"), { recursive: true });
  const options = { cwd: examples, scratch, cache };
  const contenders = {
    empty: () => measure([process.execPath, "-e", ""], options),
    cold: () => runCold(line, options),
    warm: () => measure(semgate(line), options),
  };
  const { empty, cold, warm } = await interleave(contenders, rounds * 4);
  heading("Work", "Empty Node start", "Cold", "Cold ratio", "Again", "Ratio");
  row(
    "`validate` the small example",
    seconds(empty),
    seconds(cold),
    ratio(cold, empty, 2.5),
    seconds(warm),
    ratio(warm, empty, 2.5),
  );
}

async function watch() {
  const watcher = await startWatch(semgate(GATE.line), { cwd: scratch, cache });
  const contenders = {
    theirs: weaver && (() => runPeer(GATE.peer)),
    ours: () => watcher.answer(path.join(scratch, GATE.edited)),
  };
  const { theirs, ours } = await interleave(contenders, rounds).finally(watcher.stop);
  heading("Work", "Weaver", "Answer", "Ratio");
  row(
    "`validate --watch`, from an edit of 1.44.0 to the verdict",
    seconds(theirs),
    seconds(ours),
    ratio(ours, theirs, 0.05),
  );
}

async function editor() {
  const server = await startEditor(semgate("lsp --baseline v1.43.0/model"), { cwd: scratch, cache });
  const fileOf = ({ file }) => path.join(scratch, "v1.44.0/model", file);
  try {
    const answers = EDITS.map((it) => [it.name, () => server.answer(fileOf(it), it)]);
    const contenders = { theirs: weaver && (() => runPeer(GATE.peer)), ...Object.fromEntries(answers) };
    const { theirs, ...ours } = await interleave(contenders, rounds);
    heading("`lsp`, from an edit of 1.44.0 to its findings", "Weaver", "Answer", "Ratio");
    for (const [name, it] of Object.entries(ours)) row(name, seconds(theirs), seconds(it), ratio(it, theirs, 0.025));
    heading("Edits", "Memory of `lsp`");
    for (let count = 1; count <= 1000 && isChosen("memory"); count++) {
      const edit = EDITS[count % EDITS.length];
      await server.edit(fileOf(edit), edit);
      if (count % 250 === 0) row(count, memory({ megabytes: server.megabytes() }));
    }
  } finally {
    server.stop();
  }
}

async function scale() {
  const [small, large] = [1, 10].map((size) => {
    const folder = path.join(scratch, `scale-${size}`);
    writeSynthetic(folder, size);
    writeSamples(path.join(folder, "samples.json"), spans(1000 * size, syntheticAttributes(size)));
    return folder;
  });
  heading("Command", "1x", "10x", "Time ratio", "Memory at 10x", "Memory ratio");
  for (const line of AT_SCALE.filter(isChosen)) {
    const contenders = { one: () => runCold(line, { cwd: small }), ten: () => runCold(line, { cwd: large }) };
    const { one, ten } = await interleave(contenders, Math.min(rounds, 3));
    const name = /^(registry |policy )?\S+/.exec(line)[0];
    const target = /generate -r model (\w+)/.exec(line)?.[1];
    row(
      `\`${name}${target ? ` ${target}` : ""}\``,
      seconds(one),
      seconds(ten),
      ratio(ten, one, 12),
      memory(ten),
      ratio(ten, one, 12, "megabytes"),
    );
  }
}

const PARTS = { peer, start, watch, editor, scale };
const NEEDS_UPSTREAM = ["peer", "watch", "editor"];

try {
  const names = positionals.length > 0 ? positionals : Object.keys(PARTS);
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`There is no part \`${unknown}\`; there are ${Object.keys(PARTS).join(", ")}.`);
  console.log(
    `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, medians of ${rounds} runs.`,
  );
  if (!weaver) console.log("Set WEAVER to Weaver's binary to get ratios.");
  if (flags.upstream) checkOutUpstream(path.resolve(flags.upstream), scratch);
  else console.log("Pass --upstream 'clones/{name}' to measure on OpenTelemetry's own registry.");
  for (const name of names) if (flags.upstream || !NEEDS_UPSTREAM.includes(name)) await PARTS[name]();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
