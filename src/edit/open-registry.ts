import { describeLocation, type Finding } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { type LoadOptions, type LoadResult, loadRegistry } from "../resolve/load-registry.js";
import type { Registry } from "../resolve/model.js";
import type { SourceOptions } from "../source/checkout.js";
import { openLocation } from "../source/open-location.js";
import { textsOf, withEdits } from "./drafts.js";
import { type FileEdit, refuseCopy } from "./file-edit.js";

/** How a registry is loaded, as for `validate`. */
export type Loading = Pick<LoadOptions, "followSymlinks" | "includeUnreferenced" | "unsaved"> & {
  readonly source?: SourceOptions;
};

export const loadOptions = ({ source, followSymlinks, includeUnreferenced, unsaved }: Loading): LoadOptions => ({
  ...source,
  followSymlinks,
  includeUnreferenced,
  unsaved,
});

export const firstError = (findings: readonly Finding[]): Finding | undefined =>
  findings.find(({ level }) => level === "violation");

export const describeError = ({ location, message }: Finding): string =>
  location ? `${describeLocation(location)}: ${message}` : message;

/** A registry that can be edited: on this machine, no package, and without errors. */
export async function openEditable(location: string, loading: Loading): Promise<Registry> {
  const checkout = await openLocation(location, loading.source);
  refuseCopy(checkout);
  const { registry, findings } = await loadRegistry(checkout, loadOptions(loading));
  if (registry?.published) throw new SemgateError(`${location} is a package, which has no definition files to edit.`);
  if (registry) return registry;
  const error = firstError(findings);
  const help = "The registry has to resolve before it can be edited. `semgate validate` lists all its errors.";
  throw new SemgateError(error?.message ?? `${location} cannot be resolved.`, { location: error?.location, help });
}

/** Loads the registry as it would be after the edits. Nothing is written, and no notice is given twice. */
export function loadEdited(registry: Registry, edits: readonly FileEdit[], loading: Loading): Promise<LoadResult> {
  const unsaved = withEdits(new Map([...(loading.unsaved ?? []), ...textsOf(registry)]), edits);
  return loadRegistry(registry.checkout, { ...loadOptions(loading), notify: undefined, unsaved });
}
