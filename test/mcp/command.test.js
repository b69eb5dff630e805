import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, test } from "vitest";
import { editable, fixtures } from "../explorer/support.js";
import { cliPath, semgate, writeFiles } from "../support/workspace.js";
import { clientOn } from "./support.js";

test("the command reads [mcp], and a policy's print stays off the protocol", async () => {
  const { folder } = editable();
  writeFiles(folder, {
    ".weaver.toml": '[registry]\npath = "model"\n[mcp]\nnamespace_separator = "el."\nadvice_policies = "advice"',
    "semgate.toml": '[rules]\nhouse = "information"',
    "advice/house.rego": `package live_check_advice
import rego.v1
deny contains {"id": "house", "level": "violation", "message": "No.", "context": {}} if {
  input.sample.attribute
  print("judging")
}`,
  });
  const command = { command: process.execPath, args: [cliPath, "registry", "mcp"], cwd: folder, env: process.env };
  const call = await clientOn(new StdioClientTransport({ ...command, stderr: "ignore" }));
  const errors = [];
  call.client.onerror = (error) => errors.push(error);
  expect((await call("browse_namespace", {})).sub_namespaces).toEqual(["parc"]);
  const samples = [{ attribute: { name: "parcel.id", value: "P-1" } }];
  expect((await call("live_check", { samples, output: "findings_only" })).findings).toMatchObject([
    { findings: [{ id: "house" }] },
  ]);
  const [thorough] = await call("live_check", { samples, thorough: true });
  expect(thorough.attribute.live_check_result.all_advice).toMatchObject([{ id: "house", level: "information" }]);
  expect(errors).toEqual([]);
});

test("the command outlasts a line that is no message, and answers all before it ends", async () => {
  const message = (id, method, params) => JSON.stringify({ jsonrpc: "2.0", id, method, params });
  const hello = { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "test", version: "1" } };
  const lines = [
    message(1, "initialize", hello),
    "{broken",
    message(2, "tools/call", { name: "validate", arguments: {} }),
  ];
  const { exit, stdout } = await semgate("registry mcp -r model", { cwd: fixtures, stdin: `${lines.join("\n")}\n` });
  expect([
    exit,
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).id),
  ]).toEqual([0, [1, 2]]);
});
