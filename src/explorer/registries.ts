import type { Registry } from "../resolve/model.js";

/** The registry and all that it rests on, each once, the nearest first. */
export function registriesOf(registry: Registry): Registry[] {
  const byUrl = new Map([[registry.schemaUrl, registry]]);
  for (const { dependencies } of byUrl.values()) {
    for (const { registry: next } of dependencies) if (!byUrl.has(next.schemaUrl)) byUrl.set(next.schemaUrl, next);
  }
  return [...byUrl.values()];
}
