import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { onTestFinished } from "vitest";

/** Gives a function that calls a tool, and resolves to its answer or to `{ error }`. */
export async function clientOn(transport) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(transport);
  onTestFinished(() => client.close());
  const call = async (name, input) => {
    const { isError, content } = await client.callTool({ name, arguments: input });
    return isError ? { error: content[0].text } : JSON.parse(content[0].text);
  };
  return Object.assign(call, { client });
}
