import type { Readable, Writable } from "node:stream";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { packageVersion } from "../files/package-files.js";
import type { LiveCheckOptions } from "../live/live-check.js";
import type { Registry } from "../resolve/model.js";
import { currentRegistry } from "./current-registry.js";
import { gateTools, type PrepareGate } from "./gate-tools.js";
import { liveCheckTool } from "./live-check-tool.js";
import { lookupTools } from "./lookup-tools.js";

export type McpOptions = {
  /** As it is at the start. */
  readonly registry: Registry;
  /** What parts the segments of a name. */
  readonly separator: string;
  readonly gate: PrepareGate;
  /** Loads the custom advice, if there is any. */
  advice(asWeaver: boolean): Promise<LiveCheckOptions>;
};

const INSTRUCTIONS = `This server holds a registry of OpenTelemetry semantic conventions. Before you name an attribute or a signal, look for it with \`search\` and read it with a \`get_*\` tool. After you change instrumentation, pass samples of its telemetry to \`live_check\`. After you edit the registry, call \`validate\`; \`explain\` says more about a finding, and \`diff\` lists what you changed.`;

export function mcpServer({ registry, separator, gate, advice }: McpOptions): McpServer {
  const server = new McpServer({ name: "semgate", version: packageVersion() }, { instructions: INSTRUCTIONS });
  const current = currentRegistry(registry, async () => (await gate()).options);
  for (const add of [...lookupTools(current, separator), liveCheckTool(current, advice), ...gateTools(gate)])
    add(server);
  return server;
}

export const stdioTransport = (input: Readable, output: Writable) => new StdioServerTransport(input, output);
