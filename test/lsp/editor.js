// An editor for the tests: it starts the built server, and talks the protocol to it over pipes.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { cliPath } from "../support/workspace.js";

const CAPABILITIES = {
  workspace: { workspaceFolders: true, workspaceEdit: { documentChanges: true, resourceOperations: ["create"] } },
};

export class Editor {
  /** By file: the text and version of what is open, and the latest diagnostics. */
  documents = new Map();
  published = new Map();
  history = [];
  #version = 0;

  constructor(folder, flags = []) {
    this.folder = folder;
    this.child = spawn(process.execPath, [cliPath, "lsp", "--stdio", ...flags], { stdio: ["pipe", "pipe", "inherit"] });
    this.exit = new Promise((resolve) => this.child.on("close", resolve));
    this.connection = createMessageConnection(this.child.stdout, this.child.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", (it) => {
      this.published.set(this.nameOf(it.uri), it);
      this.history.push(it);
    });
    this.connection.listen();
  }

  async start(capabilities = CAPABILITIES) {
    const params = { processId: process.pid, rootUri: this.uriOf(""), capabilities };
    this.initialized = await this.connection.sendRequest("initialize", params);
    await this.connection.sendNotification("initialized", {});
    return this;
  }

  async stop() {
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    return this.exit;
  }

  uriOf = (name) => pathToFileURL(path.join(this.folder, name)).href;
  nameOf = (uri) => path.relative(this.folder, fileURLToPath(uri)).replaceAll(path.sep, "/");
  textOf = (name) => this.documents.get(name)?.getText() ?? fs.readFileSync(path.join(this.folder, name), "utf8");

  /** Gives a file a text without saving it, and opens it if need be. */
  type(name, text = this.textOf(name)) {
    const textDocument = { uri: this.uriOf(name), version: ++this.#version };
    const isOpen = this.documents.has(name);
    this.documents.set(name, TextDocument.create(textDocument.uri, "yaml", textDocument.version, text));
    return isOpen
      ? this.connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] })
      : this.connection.sendNotification("textDocument/didOpen", {
          textDocument: { ...textDocument, languageId: "yaml", text },
        });
  }

  /** Replaces a passage, and sends only that. */
  async replace(name, passage, text) {
    if (!this.documents.has(name)) await this.type(name);
    const document = this.documents.get(name);
    const start = document.getText().indexOf(passage);
    if (start < 0) throw new Error(`${name} does not hold ${passage}`);
    const range = { start: document.positionAt(start), end: document.positionAt(start + passage.length) };
    const textDocument = { uri: document.uri, version: ++this.#version };
    TextDocument.update(document, [{ range, text }], textDocument.version);
    await this.connection.sendNotification("textDocument/didChange", {
      textDocument,
      contentChanges: [{ range, text }],
    });
  }

  async closeAll() {
    for (const { uri } of this.documents.values()) {
      await this.connection.sendNotification("textDocument/didClose", { textDocument: { uri } });
    }
    this.documents.clear();
    await this.settled();
  }

  /** The server answers this request only when it has judged every edit. */
  settled = () => this.connection.sendRequest("workspace/symbol", { query: "nothing.is.named.so" });

  /** Each diagnostic as `file:line code`. */
  async findings() {
    await this.settled();
    const lines = ([name, { diagnostics }]) =>
      diagnostics.map(({ range, code }) => `${name}:${range.start.line + 1} ${code}`);
    return [...this.published].flatMap(lines).sort();
  }

  /** Asks about the place that `|` marks in a passage of the file. */
  async ask(method, name, passage, more = {}) {
    if (!this.documents.has(name)) await this.type(name);
    const document = this.documents.get(name);
    const start = document.getText().indexOf(passage.replace("|", ""));
    if (start < 0) throw new Error(`${name} does not hold ${passage}`);
    const position = document.positionAt(start + passage.indexOf("|"));
    const params = { textDocument: { uri: document.uri }, position, range: { start: position, end: position } };
    return this.connection.sendRequest(`textDocument/${method}`, { ...params, ...more });
  }

  async apply({ documentChanges, changes }) {
    const all = documentChanges ?? Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
    for (const { kind, uri, textDocument, edits } of all) {
      const name = this.nameOf(uri ?? textDocument.uri);
      const text =
        kind === "create" ? "" : TextDocument.applyEdits(TextDocument.create("", "", 0, this.textOf(name)), edits);
      await this.type(name, text);
    }
  }

  /** A location as `file:line`, and the text in its range. */
  describe({ uri, range }) {
    const name = this.nameOf(uri);
    return `${name}:${range.start.line + 1} ${TextDocument.create("", "", 0, this.textOf(name)).getText(range)}`;
  }
}
