import path from "node:path";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isManifestName } from "../../definition/find-files.js";
import type { Texts } from "../../edit/drafts.js";
import { readText } from "../../files/read.js";
import { linesOf, uriOf } from "../places.js";

function savedText(file: string): string | undefined {
  try {
    return readText(file);
  } catch {
    return undefined;
  }
}

/** The YAML files that the editor has open, by their paths. */
export class OpenTexts extends Map<string, TextDocument> {
  texts(): Texts {
    return new Map([...this].map(([file, document]) => [file, document.getText()]));
  }

  /** The editor's text, or else the one on the disk. */
  textOf(file: string): string | undefined {
    return this.get(file)?.getText() ?? savedText(file);
  }

  /** `textOf` for the texts as they are now, whatever is typed later. */
  snapshot(): (file: string) => string | undefined {
    const texts = new Map<string, string | undefined>(this.texts());
    return (file) => {
      if (!texts.has(file)) texts.set(file, savedText(file));
      return texts.get(file);
    };
  }

  hasUnsavedManifest(): boolean {
    // An editor may end a file and its lines in its own way.
    const linesIn = (text = ""): string => linesOf(text.trimEnd()).join("\n");
    return [...this].some(
      ([file, document]) =>
        isManifestName(path.basename(file)) && linesIn(document.getText()) !== linesIn(savedText(file)),
    );
  }

  /** Editors escape URIs in different ways, and know a document only by their own. */
  uriOf(file: string): string {
    return this.get(file)?.uri ?? uriOf(file);
  }

  documentOf(file: string, text: string): TextDocument {
    return TextDocument.create(this.uriOf(file), "yaml", 0, text);
  }
}
