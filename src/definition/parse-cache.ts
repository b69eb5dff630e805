import { cacheKey, readCache, writeCache } from "../files/cache.js";
import { parseJson } from "../json/parse.js";
import { stringifyJson } from "../json/stringify.js";
import type { Json } from "../json/value.js";

const KIND = "definitions";
const MAX_REMEMBERED_REGISTRIES = 32;
/** Below this, parsing is quicker than the cache. */
const MIN_CACHED_BYTES = 20_000;

// The files of each registry as it was last read, the latest registry last. A baseline's are mostly the same as its
// registry's, and so are those of one run of --watch and the next. A text that was edited since is let go.
const remembered = new Map<string, ReadonlyMap<string, Json>>();

/** The values of files that passed the schema, by the digest of their text: one cache entry a registry. */
export class ParseCache {
  readonly #key: string;
  readonly #used = new Map<string, Json>();
  /** A registry that this process has read before differs by a few edits, which are not worth the disk. */
  readonly #earlier?: ReadonlyMap<string, Json>;
  /** What another registry of this run had too. That one will have it in the next run as well, so it is not stored. */
  readonly #lent = new Set<string>();
  #stored?: Map<string, string>;
  #parsedBytes = 0;

  constructor(private readonly registry: string) {
    this.#key = cacheKey(registry);
    this.#earlier = remembered.get(registry);
  }

  get(digest: string, size: number): Json | undefined {
    const known = this.#earlier?.get(digest) ?? [...remembered.values()].find((it) => it.has(digest))?.get(digest);
    const line = known === undefined && !this.#earlier ? this.#lines().get(digest) : undefined;
    const value = line === undefined ? known : parseJson(line);
    if (value !== undefined) this.set(digest, value);
    else this.#parsedBytes += size;
    if (known !== undefined) this.#lent.add(digest);
    return value;
  }

  set(digest: string, value: Json): void {
    this.#used.set(digest, value);
  }

  save(): void {
    remembered.delete(this.registry);
    remembered.set(this.registry, this.#used);
    for (const oldest of [...remembered.keys()].slice(0, -MAX_REMEMBERED_REGISTRIES)) remembered.delete(oldest);
    if (this.#earlier || this.#parsedBytes < MIN_CACHED_BYTES) return;
    const lines = [...this.#used]
      .filter(([digest]) => !this.#lent.has(digest) || this.#stored?.has(digest))
      .map(([digest, value]) => `${digest} ${this.#stored?.get(digest) ?? stringifyJson(value)}`);
    writeCache(KIND, this.#key, lines.join("\n"));
  }

  #lines(): Map<string, string> {
    const split = (line: string) => [line.slice(0, line.indexOf(" ")), line.slice(line.indexOf(" ") + 1)] as const;
    this.#stored ??= new Map(readCache(KIND, this.#key)?.toString().split("\n").map(split));
    return this.#stored;
  }
}
