import type { Manifest } from "../../definition/manifest.js";
import type { Finding } from "../../findings/finding.js";
import { valueAtPath } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import type { Drafts } from "../drafts.js";
import { pathOf } from "../file-edit.js";
import { Refusal } from "../refusal.js";
import { entryAt, placeSite, type Site } from "../site.js";
import type { Operation } from "../yaml/operation.js";
import type { FixEdit, Remedy } from "./fix-data.js";
import { restore } from "./restore.js";

/** What the findings were made from. A registry that does not resolve has neither. */
export type Judged = { readonly registry?: Registry; readonly baseline?: Registry };

function needed<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Refusal(`The fix needs ${what}.`);
  return value;
}

/** Sets the version wherever the manifest states it, and keeps a leading `v`. */
function versionOperations({ file, version }: Manifest, to: string): Operation[] {
  const bare = version.replace(/^v/, "");
  return ["schema_url", "semconv_version", "version"].flatMap((key): Operation[] => {
    const old = valueAtPath(file.value, [key]);
    const at = typeof old === "string" ? old.lastIndexOf(bare) : -1;
    const value = String(old).slice(0, at) + to + String(old).slice(at + bare.length);
    return at < 0 ? [] : [{ op: "set", path: [key], value }];
  });
}

function applyAt(drafts: Drafts, { file, path }: Site, operation: Operation): Drafts {
  // The one field of a definition that the dialects spell differently and that is no name.
  const steps = path[0] === "spans" && operation.path[0] === "span_kind" ? ["kind"] : operation.path;
  return drafts.apply(file, [{ ...operation, path: [...path, ...steps] }]);
}

function applyEdit(drafts: Drafts, edit: FixEdit, finding: Finding, { registry, baseline }: Judged): Drafts {
  const resolved = (): Registry => needed(registry, "a registry that resolves");
  if (edit.op === "restore") {
    return restore(drafts, { registry: resolved(), baseline: needed(baseline, "a baseline") }, edit.at, edit.with);
  }
  if (edit.op === "version") {
    const manifest = needed(registry?.manifest, "a manifest");
    return drafts.apply(pathOf(manifest.file), versionOperations(manifest, edit.to));
  }
  if (edit.at) {
    const placed = placeSite(drafts, resolved(), edit.at);
    return applyAt(placed.drafts, placed.site, edit);
  }
  const site = entryAt(drafts, finding.location);
  // A finding about what a dependency defines points at the manifest's line for that dependency.
  if (registry?.manifest && site.file === pathOf(registry.manifest.file) && finding.subject.kind !== "file") {
    throw new Refusal(`\`${finding.subject.name}\` is defined in a dependency.`);
  }
  return applyAt(drafts, site, edit);
}

/** Throws a Refusal for an edit that cannot be made. */
export function applyRemedy(
  drafts: Drafts,
  { edits }: Pick<Remedy, "edits">,
  finding: Finding,
  judged: Judged,
): Drafts {
  return edits.reduce((result, edit) => applyEdit(result, edit, finding, judged), drafts);
}
