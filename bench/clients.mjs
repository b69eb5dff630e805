// What a browser and a coding agent ask of a server that has just been started.
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

export const EXPLORER_ADDRESS = "127.0.0.1:14380";
const PATIENCE_MS = 120_000;

export async function untilAnswered(url) {
  const deadline = performance.now() + PATIENCE_MS;
  while (!(await fetch(url).catch(() => undefined))?.ok) {
    if (performance.now() > deadline) throw new Error(`Nothing answered at ${url}.`);
    await sleep(10);
  }
}

export async function askExplorer({ interrupt }) {
  await untilAnswered(`http://${EXPLORER_ADDRESS}/`);
  for (const route of ["search?q=feild7", "stats", "attribute/area1.part0.field0"]) {
    const response = await fetch(`http://${EXPLORER_ADDRESS}/api/v1/registry/${route}`);
    if (!response.ok) throw new Error(`The explorer answered ${route} with ${response.status}.`);
    await response.arrayBuffer();
  }
  interrupt();
}

export async function askAgentServer({ stdin, stdout }) {
  const answers = createInterface({ input: stdout })[Symbol.asyncIterator]();
  const send = (message) => stdin.write(`${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`);
  const ask = async (id, method, params) => {
    send({ id, method, params });
    const { value = "{}" } = await answers.next();
    const { result } = JSON.parse(value);
    if (!result || result.isError) throw new Error(`The server answered ${method} with ${value}.`);
  };
  const clientInfo = { name: "bench", version: "1" };
  await ask(1, "initialize", { protocolVersion: "2025-06-18", capabilities: {}, clientInfo });
  send({ method: "notifications/initialized" });
  await ask(2, "tools/call", { name: "search", arguments: { query: "feild7" } });
  await ask(3, "tools/call", { name: "validate", arguments: {} });
  stdin.end();
}
