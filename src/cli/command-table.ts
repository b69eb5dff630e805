import type { Command } from "./command.js";

/** Each command with its summary. `registry check` lives in commands/registry-check.ts. */
export const COMMANDS: ReadonlyMap<string, string> = new Map([
  ["validate", "Judge a registry, and its changes since a baseline"],
  ["accept", "Record today's findings, so that only new ones fail"],
  ["fix", "Apply the fixes that have one right answer"],
  ["rename", "Rename a definition the compatible way"],
  ["convert", "Rewrite `groups:` files as definition/2"],
  ["diff", "Show what changed since a baseline, and what breaks"],
  ["live-check", "Check telemetry against a registry"],
  ["serve", "Explore a registry in the browser, and over Weaver's HTTP API"],
  ["lsp", "Show findings, fixes and completions in an editor"],
  ["init", "Write a starter registry, configuration, policy and workflow"],
  ["rules", "List the rules"],
  ["explain", "Describe a rule"],
  ["languages", "List the built-in generation targets"],
  ["completion", "Print a shell completion script"],
  ["policy new", "Write a house rule with its test"],
  ["policy test", "Run Rego unit tests and fixture registries"],
  ["policy input", "Print what a policy stage sees"],
  ["policy build", "Compile policies into an OPA bundle"],
  ["report merge", "Join the live-check reports of several receivers"],
  ["registry check", "Check a registry and run policies, as Weaver does"],
  ["registry resolve", "Print the resolved registry"],
  ["registry diff", "List the changes between two registries, as Weaver does"],
  ["registry stats", "Count what a registry defines"],
  ["registry search", "Find attributes and signals"],
  ["registry mcp", "Offer a registry and the gate to a coding agent"],
  ["registry json-schema", "Print the JSON Schema of a file or document"],
  ["registry generate", "Generate code or documentation from templates"],
  ["registry update-markdown", "Refresh the snippets in Markdown files"],
  ["registry live-check", "Check telemetry against a registry, as Weaver does"],
  ["registry emit", "Send example signals over OTLP"],
  ["registry infer", "Write a first registry from received telemetry"],
  ["registry package", "Write a self-contained, resolved registry"],
  ["registry publish", "Add a package to a folder of versions"],
  ["registry lock", "Pin each remote dependency by its digest"],
  ["registry update", "Find newer dependencies and show what would break"],
  ["diagnostic init", "Write the diagnostic templates for editing"],
]);

/** A command's code is evaluated only when it runs. */
export async function loadCommand(name: string): Promise<Command> {
  const module: { command: Command } = await import(`./commands/${name.replaceAll(" ", "-")}.ts`);
  return module.command;
}
