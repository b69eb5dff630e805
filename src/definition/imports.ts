// `imports`, and the keys by which a group keeps only some of the attributes that it inherits.
import {
  type GroupDefinition,
  IMPORT_KINDS,
  type Import,
  inside,
  type Narrowing,
  type Origin,
  referencesIn,
  type SourceFile,
} from "./model.js";
import type { WrittenFile, WrittenNarrowing } from "./written.js";

export function narrowingOf(
  written: WrittenNarrowing,
  origin: Origin,
  keptKey = "inherit_attributes",
): Narrowing | undefined {
  const { inherit_attributes: kept = true, exclude_attributes: dropped } = written;
  if (kept === true && dropped === undefined) return undefined;
  return {
    kept: kept === true ? undefined : referencesIn(inside(origin, keptKey), kept || []),
    dropped: referencesIn(inside(origin, "exclude_attributes"), dropped),
  };
}

/** An import that chooses among its signal's attributes overrides the signal, so it becomes a group reference. */
export function importsOf({ imports = {} }: WrittenFile, file: SourceFile) {
  const whole: Import[] = [];
  const narrowed: GroupDefinition[] = [];
  for (const kind of Object.keys(IMPORT_KINDS) as Import["kind"][]) {
    for (const [index, entry] of (imports[kind] ?? []).entries()) {
      const origin = { file, path: ["imports", kind, index] };
      if (typeof entry === "string") whole.push({ kind, name: entry, origin });
      if (typeof entry === "string" || entry.name === undefined) continue;
      const { name, attributes: inherit_attributes, exclude_attributes } = entry;
      narrowed.push({
        id: name.slice(name.lastIndexOf(":") + 1),
        type: IMPORT_KINDS[kind],
        dialect: 1,
        origin,
        attributes: [],
        reference: { name, origin: inside(origin, "name") },
        narrowing: narrowingOf({ inherit_attributes, exclude_attributes }, origin, "attributes"),
      });
    }
  }
  return { whole, narrowed, attributes: referencesIn({ file, path: ["imports", "attributes"] }, imports.attributes) };
}
