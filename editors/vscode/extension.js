// Starts `semgate lsp` and connects it to the YAML files of the window. All else happens in the server.
const fs = require("node:fs");
const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient, TransportKind } = require("vscode-languageclient/node");

let client;

function serverOptions() {
  const settings = vscode.workspace.getConfiguration("semgate");
  const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  const installed = folders.map((folder) => path.join(folder, "node_modules/semgate/dist/cli.js")).find(fs.existsSync);
  const named = settings.get("path") || installed || "semgate";
  const program = /[\\/]/.test(named) ? path.resolve(folders[0] ?? ".", named) : named;
  const common = { args: ["lsp", ...settings.get("arguments", [])], transport: TransportKind.stdio };
  if (program.endsWith(".js")) return { ...common, module: program, options: { cwd: folders[0] } };
  // On Windows, npm installs a command as a script that only the shell can start.
  const shell = process.platform === "win32";
  const quoted = (word) => (shell && /\s/.test(word) ? `"${word}"` : word);
  return { ...common, command: quoted(program), args: common.args.map(quoted), options: { cwd: folders[0], shell } };
}

async function deactivate() {
  if (client?.isRunning()) await client.dispose();
  client = undefined;
}

async function restart() {
  await deactivate();
  const documentSelector = [{ scheme: "file", pattern: "**/*.{yaml,yml}" }];
  client = new LanguageClient("semgate", "semgate", serverOptions(), { documentSelector });
  await client.start().catch(() => {
    vscode.window.showErrorMessage("semgate did not start. Install it, or name it in the setting semgate.path.");
  });
}

/** Most YAML is no registry, and a folder that has none should not start a server, or complain that there is none. */
const mayBeRegistry = (document) =>
  document.languageId === "yaml" &&
  /^(?:groups:[\s\S]*\bid:|file_format: *["']?definition|schema_url:)/m.test(document.getText());

async function activate(context) {
  const startFor = (document) => !client && mayBeRegistry(document) && restart();
  context.subscriptions.push(
    vscode.commands.registerCommand("semgate.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("semgate") && restart()),
    vscode.workspace.onDidOpenTextDocument(startFor),
    vscode.workspace.onDidSaveTextDocument(startFor),
  );
  const isConfigured = ({ uri }) =>
    ["semgate.toml", ".weaver.toml"].some((name) => fs.existsSync(path.join(uri.fsPath, name)));
  if (vscode.workspace.workspaceFolders?.some(isConfigured) || vscode.workspace.textDocuments.some(mayBeRegistry))
    await restart();
}

module.exports = { activate, deactivate };
