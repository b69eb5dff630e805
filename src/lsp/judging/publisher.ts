import type { Connection, Diagnostic } from "vscode-languageserver/node";
import type { Shown } from "./diagnostics.js";
import type { OpenTexts } from "./open-texts.js";

/** Sends the diagnostics of the files where they have changed, and of each new version of an open file. */
export class Publisher {
  /** By file. */
  #sent = new Map<string, { readonly uri: string; readonly text: string }>();

  constructor(
    private readonly connection: Connection,
    private readonly open: OpenTexts,
  ) {}

  /** `versions` has the open files that were judged, which are told of even when they have no findings. */
  publish(shown: readonly Shown[], versions: ReadonlyMap<string, number>): void {
    // A registry and one that depends on it may report the same error.
    const byFile = new Map([...versions.keys()].map((file) => [file, new Map<string, Diagnostic>()]));
    for (const { file, diagnostic } of shown) {
      byFile.set(file, (byFile.get(file) ?? new Map()).set(JSON.stringify(diagnostic), diagnostic));
    }
    const earlier = this.#sent;
    this.#sent = new Map();
    for (const [file, { uri }] of earlier) {
      if (!byFile.has(file)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    }
    for (const [file, found] of byFile) {
      const [uri, version] = [this.open.uriOf(file), versions.get(file)];
      const text = [version, ...found.keys()].join("\n");
      this.#sent.set(file, { uri, text });
      if (earlier.get(file)?.text === text) continue;
      void this.connection.sendDiagnostics({ uri, version, diagnostics: [...found.values()] });
    }
  }
}
