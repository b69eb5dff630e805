import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { environment } from "./measure.mjs";

/** Starts `lsp`. `answer` edits a file without saving it, and resolves to the time until its findings are back. */
export async function startEditor([program, ...args], { cwd, cache }) {
  const child = spawn(program, args, { cwd, env: environment(cache), stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const opened = new Set();
  let [version, waiting] = [0, undefined];
  connection.onNotification("textDocument/publishDiagnostics", (it) => it.version === version && waiting.resolve(it));
  child.on("close", () => waiting?.reject(new Error("semgate lsp ended.")));
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: pathToFileURL(cwd).href, capabilities: {} });
  await connection.sendNotification("initialized", {});

  const type = (file, text) =>
    new Promise((resolve, reject) => {
      waiting = { resolve, reject };
      const textDocument = { uri: pathToFileURL(file).href, version: ++version };
      const [method, params] = opened.has(file)
        ? ["didChange", { textDocument, contentChanges: [{ text }] }]
        : ["didOpen", { textDocument: { ...textDocument, languageId: "yaml", text } }];
      opened.add(file);
      connection.sendNotification(`textDocument/${method}`, params);
    });
  const edit = (file, { change }) => type(file, change(fs.readFileSync(file, "utf8"), version));
  return {
    edit,
    async answer(file, { change, finds }) {
      const saved = fs.readFileSync(file, "utf8");
      if (!opened.has(file)) await type(file, saved);
      await sleep(300);
      const start = performance.now();
      const { diagnostics } = await edit(file, { change });
      const seconds = (performance.now() - start) / 1000;
      if (finds && !diagnostics.some(({ code }) => code === finds)) throw new Error(`The edit did not bring ${finds}.`);
      await type(file, saved);
      return { seconds, megabytes: Number.NaN };
    },
    /** The resident memory. */
    megabytes: () => Number(execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)])) / 1024,
    stop: () => child.kill(),
  };
}
