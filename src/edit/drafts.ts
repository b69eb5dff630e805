import fs from "node:fs";
import { displayPath, readText } from "../files/read.js";
import type { Registry } from "../resolve/model.js";
import { type FileEdit, pathOf } from "./file-edit.js";
import { Draft } from "./yaml/draft.js";
import type { Operation } from "./yaml/operation.js";

/** Texts by absolute path. */
export type Texts = ReadonlyMap<string, string>;

/** The texts that a registry was loaded from. */
export function textsOf({ files, manifest }: Registry): Map<string, string> {
  return new Map([...files, ...(manifest ? [manifest.file] : [])].map((file) => [pathOf(file), file.source.text]));
}

/** `texts` as they are after the edits. */
export const withEdits = (texts: Texts, edits: readonly FileEdit[]): Texts =>
  new Map([...texts, ...edits.map(({ file, after }) => [file, after] as const)]);

/** The files of a registry while they are edited. Each edit gives a new set, so one that fails leaves no trace. */
export class Drafts {
  private constructor(
    private readonly texts: Texts,
    private readonly originals: Map<string, Draft>,
    private readonly edited: ReadonlyMap<string, Draft>,
  ) {}

  /** A file that `texts` lacks is read from the disk. */
  static of(texts: Texts): Drafts {
    return new Drafts(texts, new Map(), new Map());
  }

  has(file: string): boolean {
    return this.edited.has(file) || this.#exists(file);
  }

  original(file: string): Draft {
    const draft = this.originals.get(file) ?? Draft.of(this.texts.get(file) ?? readText(file), displayPath(file));
    this.originals.set(file, draft);
    return draft;
  }

  get(file: string): Draft {
    return this.edited.get(file) ?? this.original(file);
  }

  apply(file: string, operations: readonly Operation[]): Drafts {
    return this.with(file, this.get(file).apply(operations));
  }

  with(file: string, draft: Draft): Drafts {
    return new Drafts(this.texts, this.originals, new Map(this.edited).set(file, draft));
  }

  /** Throws a Refusal if a text does not read back as it should. */
  edits(): FileEdit[] {
    return [...this.edited]
      .map(([file, { text }]) => ({
        file,
        before: this.#exists(file) ? this.original(file).text : undefined,
        after: text,
      }))
      .filter(({ before, after }) => before !== after);
  }

  #exists(file: string): boolean {
    return this.texts.has(file) || fs.existsSync(file);
  }
}
