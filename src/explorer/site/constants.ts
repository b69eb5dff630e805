// The names that the built-in targets give. They come from the targets' own filters, so the two cannot differ.
import { catalogDocument } from "../../document/catalog.js";
import { openTarget } from "../../generate/open-target.js";
import type { Registry } from "../../resolve/model.js";
import { WorkerPool } from "../worker/pool.js";
import { type Constant, LANGUAGES, type Language } from "./model.js";

type Names = { readonly [Role in "constant" | "enum" | "method" | "function"]?: string };

/** An attribute, metric or event, with the file that a target puts it in. */
type Named = {
  readonly kind: "attributes" | "metrics" | "events";
  readonly name: string;
  readonly names: Names;
  readonly isTemplate: boolean;
  readonly isStable: boolean;
  readonly module: string;
  readonly class: string;
  readonly package: string;
  readonly members: readonly { readonly id: string; readonly name: string }[];
};

const NAMED = `[.[] | . as $file | .items[]? | {
  kind: $file.kind, name: (.key // .name), names, isTemplate: (.is_template == true), isStable: ($file.part == "stable"),
  module: $file.namespace.names.module, class: $file.class, package: $file.package,
  members: [.members[]? | {id, name: .names.constant}]
}]`;

type Spelling = { readonly origin: string; readonly name: string; readonly member: (name: string) => string };

const SPELLINGS: Readonly<Record<Language, (named: Named) => Spelling>> = {
  typescript: ({ names, isStable, isTemplate }) => ({
    origin: `import { ${names.constant} } from "./semconv/${isStable ? "" : "incubating/"}index.js";`,
    name: `${names.constant}${isTemplate ? "(key)" : ""}`,
    member: (name) => name,
  }),
  python: ({ names, isStable, isTemplate, kind, module }) => ({
    origin: `from semconv.${isStable ? "" : "_incubating."}${kind}.${module}_${kind} import ${[names.constant, names.enum ?? []].flat().join(", ")}`,
    name: isTemplate ? `f"{${names.constant}}.{key}"` : `${names.constant}`,
    member: (name) => `${names.enum}.${name}`,
  }),
  go: ({ names, isStable }) => {
    const from = isStable ? "semconv" : "incubating";
    return {
      origin: `import "<module>/semconv${isStable ? "" : "/incubating"}"`,
      name: `${from}.${names.constant}`,
      member: (name) => `${from}.${name}`,
    };
  },
  java: ({ names, class: owner, package: from }) => ({
    origin: `import ${from}.${owner};`,
    name: `${owner}.${names.method ? `${names.method}(key)` : names.constant}`,
    member: (name) => `${owner}.${names.enum}.${name}`,
  }),
  rust: ({ names, isStable, kind }) => ({
    origin: `use crate::semconv::${isStable ? "" : "incubating::"}${kind};`,
    name: `${kind}::${names.function ? `${names.function}(key)` : names.constant}`,
    member: (name) => `${kind}::${names.enum}::${name}`,
  }),
};

export const isLanguage = (name: string): name is Language => Object.hasOwn(LANGUAGES, name);

/** Names depend on no prose and on no signal's attributes, which are most of a catalogue. */
function namingInput(registry: Registry): string {
  const unread = new Set(["note", "brief", "examples", "body", "spans", "entities", "attribute_groups"]);
  return JSON.stringify(catalogDocument(registry), function (this: object, key, value: unknown) {
    if (key === "attributes" && "id" in this) return [];
    return unread.has(key) ? (Array.isArray(value) ? [] : undefined) : value;
  });
}

/** By the key of each definition. */
type Constants = ReadonlyMap<string, Constant>;

async function constantsIn(
  language: Language,
  input: string,
  workers: WorkerPool,
  signal: AbortSignal,
): Promise<Constants> {
  const { params, templates } = (await openTarget(language)).config;
  const program = `(${templates[0]?.filter}\n) | ${NAMED}`;
  const all: Named[] = JSON.parse(await workers.run({ program, input, variables: { ...params, params } }, signal));
  const constants = new Map<string, Constant>();
  // What is stable stands in the stable part first, and once more in the incubating part with all its members.
  for (const named of all) {
    const key = `${named.kind.slice(0, -1)} ${named.name}`;
    const { origin, name, member } = SPELLINGS[language](named);
    const known = constants.get(key) ?? { origin, name };
    const added = named.members.filter(({ id }) => !known.members?.some(([other]) => other === id));
    const members = [...(known.members ?? []), ...added.map(({ id, name }) => [id, member(name)] as const)];
    constants.set(key, { ...known, members: members.length > 0 ? members : undefined });
  }
  return constants;
}

const THREADS = 2;

/** Works out each language when it is first asked for, and keeps it until an edit can have changed a name. */
export class Namer {
  readonly #workers = new WorkerPool(THREADS);
  #registry?: Registry;
  #input = "";
  #known = new Map<Language, Promise<Constants>>();
  #outdated = new AbortController();

  constants(registry: Registry, language: Language): Promise<Constants> {
    const input = registry === this.#registry ? this.#input : namingInput(registry);
    if (input !== this.#input) {
      this.#outdated.abort();
      this.#outdated = new AbortController();
      this.#known = new Map();
    }
    this.#registry = registry;
    this.#input = input;
    const constants = this.#known.get(language) ?? constantsIn(language, input, this.#workers, this.#outdated.signal);
    this.#known.set(language, constants);
    return constants;
  }

  close(): Promise<void> {
    return this.#workers.close();
  }
}
