import {
  CodeActionKind,
  type Connection,
  createConnection,
  type InitializeParams,
  LogMessageNotification,
  MessageType,
  type ServerCapabilities,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { PreparedGate } from "../config/gate-inputs.js";
import { packageVersion } from "../files/package-files.js";
import { isYaml } from "../source/registry-files.js";
import { FIX_ALL } from "./editing.js";
import { Publisher } from "./judging/publisher.js";
import { Workspace } from "./judging/workspace.js";
import { fileOf } from "./places.js";
import { answerRequests } from "./requests.js";

export type ServerOptions = {
  readonly input: NodeJS.ReadableStream;
  readonly output: NodeJS.WritableStream;
  /** The gate as the command line would run it in a folder. Its notices go to `log`. */
  prepare(folder: string, log: (message: string) => void): Promise<PreparedGate>;
  /** Files that the settings come from, beside the nearest configuration. */
  readonly inputs?: readonly string[];
  /** Receives the editor's first folder, before anything is read. */
  onFolder(folder: string): void;
};

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", ":", " "] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
  renameProvider: { prepareProvider: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const filesOf = (places: readonly { readonly uri: string }[]): string[] =>
  places.flatMap(({ uri }) => fileOf(uri) ?? []);

const foldersOf = ({ workspaceFolders, rootUri }: InitializeParams): string[] =>
  filesOf(workspaceFolders?.length ? workspaceFolders : rootUri ? [{ uri: rootUri }] : []);

function followDocuments(connection: Connection, workspace: Workspace): void {
  const documents = new TextDocuments(TextDocument);
  const follow = (document: TextDocument, isOpen: boolean): void => {
    const file = fileOf(document.uri);
    if (file === undefined || !isYaml(file)) return;
    if (isOpen) workspace.open.set(file, document);
    else workspace.open.delete(file);
    workspace.edited(file);
  };
  documents.onDidChangeContent(({ document }) => follow(document, true));
  documents.onDidClose(({ document }) => follow(document, false));
  documents.onDidSave(async () => {
    for (const live of await workspace.registries()) live.saved();
  });
  documents.listen(connection);
}

/** Serves until the editor says `exit` or goes away, which ends the process. */
export function serveLanguage({ input, output, prepare, inputs, onFolder }: ServerOptions): void {
  const connection = createConnection(input, output);
  const log = (message: string): void =>
    void connection.sendNotification(LogMessageNotification.type, { type: MessageType.Log, message });
  const workspace = new Workspace({ prepare: (folder) => prepare(folder, log), inputs }, () => {
    publisher.publish(...workspace.results());
  });
  const publisher = new Publisher(connection, workspace.open);
  followDocuments(connection, workspace);

  connection.onInitialize((params) => {
    const [first] = foldersOf(params);
    if (first !== undefined) onFolder(first);
    for (const folder of foldersOf(params)) workspace.folders.add(folder);
    answerRequests(connection, workspace, params.capabilities);
    connection.onInitialized(() => {
      workspace.sort();
      if (!params.capabilities.workspace?.workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        for (const folder of filesOf(removed)) workspace.folders.delete(folder);
        for (const folder of filesOf(added)) workspace.folders.add(folder);
        workspace.sort();
      });
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: "semgate", version: packageVersion() } };
  });
  connection.listen();
}
