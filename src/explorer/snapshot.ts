import { shapedDocument } from "../document/shaped.js";
import type { DocumentV2 } from "../document/v2.js";
import { stringifyJson } from "../json/stringify.js";
import { isExcluded } from "../resolve/exclusion.js";
import type { Registry } from "../resolve/model.js";
import { Lookup, listedIn } from "./api/lookup.js";
import { registriesOf } from "./registries.js";

const documentOf = (registry: Registry) => shapedDocument(registry, true) as DocumentV2;

/** A registry as it was when it was read, in the forms that Weaver's API answers from. Each is made on first use. */
export class Snapshot {
  #document?: DocumentV2;
  #documentText?: string;
  #lookup?: Lookup;
  #withDependencies?: Lookup;

  constructor(readonly registry: Registry) {}

  get document(): DocumentV2 {
    this.#document ??= documentOf(this.registry);
    return this.#document;
  }

  get documentText(): string {
    this.#documentText ??= stringifyJson(this.document);
    return this.#documentText;
  }

  get lookup(): Lookup {
    this.#lookup ??= new Lookup(listedIn(this.document));
    return this.#lookup;
  }

  /** Also holds what the dependencies offer under other names. */
  get withDependencies(): Lookup {
    if (this.#withDependencies) return this.#withDependencies;
    let lookup = this.lookup;
    for (const dependency of registriesOf(this.registry).slice(1)) {
      const added = listedIn(documentOf(dependency))
        .filter(({ kind, name, definition }) => !isExcluded(definition) && !lookup.find(kind, name))
        .map(({ definition, ...listed }) => {
          const provenance = {
            ...definition.provenance,
            source: definition.provenance?.source ?? dependency.schemaUrl,
          };
          return { ...listed, definition: { ...definition, provenance } };
        });
      lookup = new Lookup([...lookup.all, ...added]);
    }
    this.#withDependencies = lookup;
    return lookup;
  }
}
