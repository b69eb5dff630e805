// The five kinds of definition that Weaver's API and tools know, by name.
import type { CommonV2, DocumentV2 } from "../../document/v2.js";

/** Each kind with the field that names it. */
export const NAME_FIELDS = { attribute: "key", metric: "name", span: "type", event: "name", entity: "type" } as const;
export type ApiKind = keyof typeof NAME_FIELDS;
export const API_KINDS = Object.keys(NAME_FIELDS) as ApiKind[];

export type Listed = { readonly kind: ApiKind; readonly name: string; readonly definition: CommonV2 };

export function listedIn({ registry }: DocumentV2): Listed[] {
  return [
    ...registry.attributes.map((definition): Listed => ({ kind: "attribute", name: definition.key, definition })),
    ...registry.metrics.map((definition): Listed => ({ kind: "metric", name: definition.name, definition })),
    ...registry.spans.map((definition): Listed => ({ kind: "span", name: definition.type, definition })),
    ...registry.events.map((definition): Listed => ({ kind: "event", name: definition.name, definition })),
    ...registry.entities.map((definition): Listed => ({ kind: "entity", name: definition.type, definition })),
  ];
}

export class Lookup {
  readonly #byName: ReadonlyMap<string, Listed>;

  constructor(readonly all: readonly Listed[]) {
    this.#byName = new Map(this.all.map((listed) => [`${listed.kind} ${listed.name}`, listed]));
  }

  find(kind: ApiKind, name: string): CommonV2 | undefined {
    return this.#byName.get(`${kind} ${name}`)?.definition;
  }

  ofKind(wanted: ApiKind): Listed[] {
    return this.all.filter(({ kind }) => kind === wanted);
  }
}
