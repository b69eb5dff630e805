// Every command whose work grows with its input, on a generated registry and on one ten times as large.
import fs from "node:fs";
import path from "node:path";
import { askAgentServer, askExplorer } from "../clients.mjs";
import { startEditor } from "../editor.mjs";
import { spans, writeSamples } from "../inputs.mjs";
import { interleave } from "../measure.mjs";
import { requestsOf, sendAndStop } from "../otlp-client.mjs";
import { syntheticAttributes, writeSynthetic } from "../synthetic.mjs";
import { heading, memory, ratio, row, seconds } from "../table.mjs";
import { AT_SCALE } from "../work.mjs";

function writeInputs({ scratch }, size) {
  const cwd = path.join(scratch, `scale-${size}`);
  const sample = spans(1000 * size, syntheticAttributes(size));
  writeSynthetic(cwd, size);
  writeSamples(path.join(cwd, "samples.json"), sample);
  return { cwd, requests: requestsOf(sample) };
}

/** From the start of the language server to the findings of a file that was opened and then edited. */
async function runEditor(session, line, cwd) {
  session.clean(cwd);
  const start = performance.now();
  const server = await startEditor(session.semgate(line), { cwd, cache: session.cache });
  try {
    const file = path.join(cwd, "model/area1/registry.yaml");
    await server.edit(file, { change: (text) => text });
    await server.edit(file, { change: (text) => text.replace("type: int", "type: double") });
    return { seconds: (performance.now() - start) / 1000, megabytes: server.megabytes() };
  } finally {
    server.stop();
  }
}

async function run(session, { line, client, after, exits }, { cwd, requests }) {
  if (client === "editor") return runEditor(session, line, cwd);
  if (after && !fs.existsSync(path.join(cwd, after.writes))) await session.cold(after.line, { cwd });
  const during = { otlp: () => sendAndStop(requests), browser: askExplorer, agent: askAgentServer }[client];
  return session.cold(line, { cwd, exits, during, converses: client === "agent" });
}

export async function scale(session) {
  const works = session.chosen(AT_SCALE);
  if (works.length === 0) return;
  const [small, large] = [1, 10].map((size) => writeInputs(session, size));
  heading("Command", "1x", "10x", "Time ratio", "Memory at 10x", "Memory ratio");
  for (const work of works) {
    const contenders = { one: () => run(session, work, small), ten: () => run(session, work, large) };
    const { one, ten } = await interleave(contenders, Math.ceil(session.rounds / 3));
    const ratios = [ratio(ten, one, work.target ?? 10), ratio(ten, one, undefined, "megabytes")];
    row(work.name, seconds(one), seconds(ten), ratios[0], memory(ten), ratios[1]);
  }
}
