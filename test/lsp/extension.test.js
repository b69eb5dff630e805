// VS Code cannot run here, so the extension gets stand-ins for it and for the protocol's client.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { expect, test } from "vitest";
import { projectRoot, workspace } from "../support/workspace.js";

const source = fs.readFileSync(path.join(projectRoot, "editors/vscode/extension.js"), "utf8");

/** The servers that the extension starts in a folder. */
async function started(folder, { settings = {}, open = [] } = {}) {
  const servers = [];
  const listen = () => {};
  const standIns = {
    vscode: {
      commands: { registerCommand: listen },
      workspace: {
        workspaceFolders: [{ uri: { fsPath: folder } }],
        textDocuments: open.map((text) => ({ languageId: "yaml", getText: () => text })),
        getConfiguration: () => ({ get: (key, fallback) => settings[key] ?? fallback }),
        onDidChangeConfiguration: listen,
        onDidOpenTextDocument: listen,
        onDidSaveTextDocument: listen,
      },
    },
    "vscode-languageclient/node": {
      TransportKind: { stdio: 0 },
      LanguageClient: class {
        constructor(_id, _name, server) {
          this.start = async () => servers.push(server);
        }
      },
    },
  };
  const module = {};
  vm.compileFunction(source, ["require", "module"])(
    (name) => standIns[name] ?? createRequire(import.meta.url)(name),
    module,
  );
  await module.exports.activate({ subscriptions: [] });
  return servers;
}

test("the project's own semgate goes before the one on the PATH, and a setting before both", async () => {
  const folder = workspace({ "semgate.toml": "", "node_modules/semgate/dist/cli.js": "" });
  expect(await started(folder)).toMatchObject([
    { module: path.join(folder, "node_modules/semgate/dist/cli.js"), args: ["lsp"] },
  ]);
  const settings = { path: "tools/cli.js", arguments: ["--baseline", "main"] };
  expect(await started(folder, { settings })).toMatchObject([
    { module: path.join(folder, "tools/cli.js"), args: ["lsp", "--baseline", "main"] },
  ]);
});

test("without a configuration, only a registry's file starts the server", async () => {
  expect(await started(workspace(), { open: ["kind: Pod\n", "groups:\n  - name: alerts\n"] })).toEqual([]);
  expect(await started(workspace(), { open: ["groups:\n  - id: a\n"] })).toMatchObject([{ command: "semgate" }]);
});
