// What the editor can ask about a file.
import {
  type ClientCapabilities,
  CompletionItemKind,
  type Connection,
  LSPErrorCodes,
  MessageType,
  type Position,
  ResponseError,
  type TextDocumentIdentifier,
} from "vscode-languageserver/node";
import { mentionsDefinitions } from "../definition/recognise.js";
import { SemgateError } from "../findings/semgate-error.js";
import { Editing } from "./editing.js";
import type { Workspace } from "./judging/workspace.js";
import { complete } from "./language/completion.js";
import { definition, hover, references, underCursor } from "./language/navigation.js";
import { isManifest } from "./language/schema-shapes.js";
import { documentSymbols, workspaceSymbols } from "./language/symbols.js";
import { fileOf } from "./places.js";

type Params = { readonly textDocument: TextDocumentIdentifier; readonly position?: Position };

/** A registry's folder may hold other YAML. A file without a key yet may still become definitions. */
const isOurs = (file: string, text: string): boolean =>
  isManifest(file) || mentionsDefinitions(text) || /^component:/m.test(text) || !/^[^#\n]*:/m.test(text);

/** A refusal goes to the user in its own words. */
function refusal(error: unknown): never {
  if (!(error instanceof SemgateError)) throw error;
  throw new ResponseError(LSPErrorCodes.RequestFailed, [error.message, error.help ?? []].flat().join(" "));
}

export function answerRequests(connection: Connection, workspace: Workspace, client: ClientCapabilities): void {
  const { open } = workspace;
  const editing = new Editing(open, client);

  async function cursorOf({ textDocument, position = { line: 0, character: 0 } }: Params, mayBeStale = false) {
    const file = fileOf(textDocument.uri) ?? "";
    const live = await workspace.registryOf(file);
    if (!mayBeStale || !live?.registry) await live?.settled();
    const document = open.get(file);
    if (!live || !document || !isOurs(file, document.getText())) return undefined;
    return { document, file, position, live, registry: live.registry };
  }

  async function renamed(params: Params) {
    const cursor = await cursorOf(params);
    const { named, range } = (cursor && underCursor(cursor)) ?? {};
    if (named?.prefix) throw new SemgateError(`\`${named.name}\` cannot be renamed: a dependency defines it.`);
    return cursor && named && range && { live: cursor.live, named, range };
  }

  // Names change too seldom to make a completion wait for the gate.
  connection.onCompletion(async (params) => {
    const cursor = await cursorOf(params, true);
    const items = cursor ? complete(cursor.document, params.position, cursor.file, cursor.registry) : [];
    // A space that only indents a line is no wish to see the keys.
    return params.context?.triggerCharacter ? items.filter(({ kind }) => kind !== CompletionItemKind.Property) : items;
  });
  connection.onHover(async (params) => {
    const cursor = await cursorOf(params);
    return cursor && hover(cursor);
  });
  connection.onDefinition(async (params) => {
    const cursor = await cursorOf(params);
    return cursor && definition(cursor, open);
  });
  connection.onReferences(async (params) => {
    const cursor = await cursorOf(params);
    return cursor ? references(cursor, open, params.context?.includeDeclaration) : [];
  });
  connection.onDocumentSymbol(async (params) => {
    const cursor = await cursorOf(params, true);
    return cursor && !isManifest(cursor.file) ? documentSymbols(cursor.document) : [];
  });
  connection.onWorkspaceSymbol(async ({ query }) => {
    const all = await workspace.registries();
    await Promise.all(all.map((live) => live.settled()));
    return all.flatMap(({ registry }) => (registry ? workspaceSymbols(registry, query, open) : []));
  });
  connection.onCodeAction(async (params) => {
    const cursor = await cursorOf(params);
    return cursor ? editing.codeActions(cursor.live, cursor.file, params).catch(refusal) : [];
  });
  connection.onPrepareRename(async (params) => {
    const found = await renamed(params).catch(refusal);
    return found && { range: found.range, placeholder: found.named.name };
  });
  connection.onRenameRequest(async (params) => {
    const found = await renamed(params).catch(refusal);
    if (!found) return undefined;
    const { edit, notice } = await editing.rename(found.live, found.named, params.newName).catch(refusal);
    if (notice) void connection.sendNotification("window/showMessage", { type: MessageType.Info, message: notice });
    return edit;
  });
}
