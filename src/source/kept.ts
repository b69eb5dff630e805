import type { SourceOptions } from "./checkout.js";

/** Under --watch and in the editor, what `make` opens serves every run until one of its files or `inputs` changes. */
export function kept<Options extends SourceOptions, Value>(
  options: Options,
  [name, ...inputs]: readonly [string, ...unknown[]],
  make: (options: Options) => Promise<Value>,
): Promise<Value> {
  if (!options.memory) return make(options);
  return options.memory.keep(name, inputs, (onPath) => make({ ...options, onPath }), options.onPath);
}
