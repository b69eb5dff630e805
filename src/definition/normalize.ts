import { componentOf } from "./component.js";
import { groupOf } from "./dialect-v1.js";
import { fileGroupOf, signalsOf } from "./dialect-v2.js";
import { annotationsOf } from "./fields.js";
import { importsOf } from "./imports.js";
import type { DefinitionFile, LegacyUse, NamespaceDefinition, NamespacePage, Origin, SourceFile } from "./model.js";
import type { WrittenFile, WrittenNamespace } from "./written.js";

function pageOf(page: Partial<NamespacePage> | undefined): NamespacePage | undefined {
  return page && { ...page, enabled: page.enabled ?? true };
}

export function namespaceOf(written: WrittenNamespace, origin: Origin): NamespaceDefinition {
  return {
    name: written.name ?? "",
    brief: written.brief,
    note: written.note,
    annotations: annotationsOf(written),
    migration_guide: pageOf(written.migration_guide ?? written["migration-guide"]),
    revision_history: pageOf(written.revision_history ?? written["revision-history"] ?? written["revison-history"]),
    origin,
  };
}

/** Where the dialects end. `value` has passed the schema, or has lost the parts that did not. */
function normalize({ source, provenance, schemaUrl, value }: SourceFile): DefinitionFile {
  const written = value as WrittenFile;
  const dialect = written.file_format === "definition/2" || String(written.version) === "2" ? 2 : 1;
  const legacy: LegacyUse[] = written.version === undefined ? [] : [{ syntax: "version", path: ["version"] }];
  // Every origin points at this one object, so it is filled in place.
  const file: { -readonly [Key in keyof DefinitionFile]: DefinitionFile[Key] } = {
    source,
    provenance,
    schemaUrl,
    value,
    dialect,
    legacy,
    groups: [],
    imports: [],
    attributeImports: [],
    component: undefined,
    namespaces: [],
  };
  const groups = (written.groups ?? []).map((group, index) =>
    groupOf(group, { file, path: ["groups", index] }, legacy),
  );
  const imports = importsOf(written, file);
  file.groups = [...fileGroupOf(written, file), ...groups, ...signalsOf(written, file), ...imports.narrowed];
  file.imports = imports.whole;
  file.attributeImports = imports.attributes;
  file.component = written.component && componentOf(written.component, { file, path: ["component"] });
  file.namespaces = (written.namespaces ?? []).map((entry, index) =>
    namespaceOf(entry, { file, path: ["namespaces", index] }),
  );
  return file;
}

const latest = new WeakMap<object, DefinitionFile>();

/** The parse cache gives an unchanged text the same value, so --watch pays only for the files that were edited. */
export function normalizeOnce(read: SourceFile): DefinitionFile {
  const key = read.value as object;
  const known = latest.get(key);
  const isSame =
    known?.provenance === read.provenance &&
    known.schemaUrl === read.schemaUrl &&
    known.source.label === read.source.label;
  if (isSame) return known;
  const file = normalize(read);
  latest.set(key, file);
  return file;
}
