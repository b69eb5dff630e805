// One whole-process run, and the medians of several.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const GNU_TIME = "/usr/bin/time";
const measuresMemory = process.platform === "linux" && fs.existsSync(GNU_TIME);

/** Extra certificates can double Node's start, which would flatter the ratio to an empty start and worsen the others. */
export const environment = (cache) => ({
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  SEMGATE_CACHE_DIR: cache,
  NO_COLOR: "1",
});

/** GNU time passes no signal on, so the process has a group of its own with it. */
function signalGroup({ pid, exitCode, signalCode }, signal) {
  if (pid !== undefined && exitCode === null && signalCode === null) process.kill(-pid, signal);
}

/**
 * `during` runs beside the process, as a client does beside a server. One that `converses` has its input and output.
 * Any exit code but those in `exits` is an error.
 */
export async function measure([program, ...args], { cwd, scratch, cache, exits = [0], during, converses }) {
  const [memoryFile, logFile] = ["memory.txt", "log.txt"].map((name) => path.join(scratch, name));
  const line = measuresMemory ? [GNU_TIME, "-f", "%M", "-o", memoryFile, program, ...args] : [program, ...args];
  const log = fs.openSync(logFile, "w");
  const env = environment(cache);
  const start = performance.now();
  const stdio = converses ? ["pipe", "pipe", log] : ["ignore", log, log];
  const child = spawn(line[0], line.slice(1), { cwd, env, stdio, detached: during !== undefined });
  const closed = new Promise((resolve, reject) => child.on("error", reject).on("close", resolve));
  const served = { stdin: child.stdin, stdout: child.stdout, interrupt: () => signalGroup(child, "SIGINT") };
  const client = during?.(served).catch((error) => {
    signalGroup(child, "SIGKILL");
    throw error;
  });
  const [exit] = await Promise.all([closed, client]);
  const seconds = (performance.now() - start) / 1000;
  fs.closeSync(log);
  if (!exits.includes(exit)) {
    throw new Error(
      `${[program, ...args].join(" ")} exited with ${exit}:\n${fs.readFileSync(logFile, "utf8").slice(-2000)}`,
    );
  }
  const kilobytes = measuresMemory ? Number(fs.readFileSync(memoryFile, "utf8").trim().split("\n").at(-1)) : Number.NaN;
  return { seconds, megabytes: kilobytes / 1024 };
}

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs each contender once a round, so that drift in the machine's speed touches all of them alike. */
export async function interleave(contenders, rounds) {
  const present = Object.entries(contenders).filter(([, run]) => run);
  const samples = Object.fromEntries(present.map(([name]) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of present) samples[name].push(await run());
  }
  const summary = (runs) => ({
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  });
  return Object.fromEntries(Object.entries(samples).map(([name, runs]) => [name, summary(runs)]));
}
