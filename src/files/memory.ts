import path from "node:path";

type OnPath = (file: string) => void;
type Entry = { readonly inputs: readonly unknown[]; readonly paths: Set<string>; readonly value: Promise<unknown> };

export const liesIn = (file: string, folder: string): boolean =>
  file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);

/** What one run of a long-lived process leaves for the next. Its owner says when a file has changed. */
export class Memory {
  readonly #entries = new Map<string, Entry>();
  readonly #helpers = new Map<unknown, unknown>();

  /**
   * What `make` gave last time, unless `inputs` are others or a file has changed under a path that it told of. A failure
   * is kept too, so that a download is not tried again for each letter that is typed.
   */
  async keep<Value>(
    key: string,
    inputs: readonly unknown[],
    make: (onPath: OnPath) => Promise<Value>,
    onPath?: OnPath,
  ): Promise<Value> {
    const known = this.#entries.get(key);
    if (known?.inputs.length === inputs.length && known.inputs.every((input, index) => input === inputs[index])) {
      for (const file of known.paths) onPath?.(file);
      return known.value as Promise<Value>;
    }
    const paths = new Set<string>();
    const value = make((file) => {
      paths.add(path.resolve(file));
      onPath?.(file);
    });
    this.#entries.set(key, { inputs, paths, value });
    return value;
  }

  /** The one instance of a class that compares each input with the last, and so needs no word of changes. */
  helper<Helper>(Class: new () => Helper): Helper {
    if (!this.#helpers.has(Class)) this.#helpers.set(Class, new Class());
    return this.#helpers.get(Class) as Helper;
  }

  /** Drops what was read from a file, or else all that was read. */
  forget(file?: string): void {
    for (const [key, { paths }] of this.#entries) {
      if (file === undefined || [...paths].some((folder) => liesIn(file, folder))) this.#entries.delete(key);
    }
  }
}
