import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { schemaOf } from "../../src/cli/weaver/schemas.js";
import { Explorer } from "../../src/explorer/explorer.js";
import { startServer } from "../../src/explorer/server.js";
import { runGate } from "../../src/gate/validate.js";
import { projectRoot, workspace } from "../support/workspace.js";

export const fixtures = path.join(projectRoot, "test/fixtures/explorer");
export const releasedReport = path.join(projectRoot, "test/fixtures/released/live-report/parcels.json");

/** A copy of the fixtures that a test may edit. */
export function editable() {
  const folder = workspace();
  fs.cpSync(fixtures, folder, { recursive: true });
  const edit = (name, from, to) => {
    const file = path.join(folder, name);
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(from, to));
  };
  return { folder, edit };
}

export async function explore(options = {}, liveReport = undefined) {
  const gate = { registry: path.join(fixtures, "model"), ...options };
  const explorer = new Explorer();
  await explorer.show(await runGate(gate), liveReport);
  return explorer;
}

export function listen(explorer, options = {}) {
  const schemas = { document: schemaOf("materialized-registry-v2"), definition: schemaOf("semconv-definition-v2") };
  return startServer(explorer, { address: { host: "127.0.0.1", port: 0 }, schemas, ...options });
}

/** Unlike fetch, it lets a test set the Host header. */
export function request(url, options = {}) {
  return new Promise((resolve, reject) => {
    const receive = async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      const { statusCode: status, headers } = response;
      const isJson = text && headers["content-type"]?.includes("json");
      resolve({ status, headers, text, json: isJson ? JSON.parse(text) : undefined });
    };
    http.request(url, options, receive).on("error", reject).end();
  });
}
