import { type DocumentV2, documentV2 } from "../document/v2.js";
import { stringifyJson } from "../json/stringify.js";
import type { Registry } from "../resolve/model.js";
import { Lookup } from "./api/lookup.js";

/** A registry as it was when it was read, in the forms that Weaver's API answers from. Each is made on first use. */
export class Snapshot {
  #document?: DocumentV2;
  #documentText?: string;
  #lookup?: Lookup;

  constructor(readonly registry: Registry) {}

  get document(): DocumentV2 {
    this.#document ??= documentV2(this.registry);
    return this.#document;
  }

  get documentText(): string {
    this.#documentText ??= stringifyJson(this.document);
    return this.#documentText;
  }

  get lookup(): Lookup {
    this.#lookup ??= new Lookup(this.document);
    return this.#lookup;
  }
}
