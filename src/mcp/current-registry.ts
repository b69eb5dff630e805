import fs from "node:fs";
import path from "node:path";
import { findDefinitionFiles, MANIFEST_NAMES } from "../definition/find-files.js";
import { registriesOf } from "../explorer/registries.js";
import { Snapshot } from "../explorer/snapshot.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { ValidateOptions } from "../gate/validate.js";
import { loadRegistry } from "../resolve/load-registry.js";
import type { Registry } from "../resolve/model.js";
import { openLocation } from "../source/open-location.js";

function filesAt(root: string): string[] {
  if (!fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()) return [root];
  return [...MANIFEST_NAMES, ...findDefinitionFiles(root, true).files].map((file) => path.join(root, file));
}

/** Changes when a local file of the registry, or of a dependency, does. */
function stampOf(registry: Registry): string {
  const local = registriesOf(registry).filter(({ checkout }) => checkout.isLocal);
  const stamps = local
    .flatMap(({ checkout }) => filesAt(checkout.path))
    .map((file) => {
      const { ctimeMs, size } = fs.statSync(file, { throwIfNoEntry: false }) ?? {};
      return [file, ctimeMs, size];
    });
  return JSON.stringify(stamps);
}

/**
 * Gives the registry as it is on disk now. An agent asks straight after its own edit, before a watch would have told
 * of it, so each call looks at the files.
 */
export function currentRegistry(first: Registry, gateOptions: () => Promise<ValidateOptions>): () => Promise<Snapshot> {
  let known = { snapshot: new Snapshot(first), stamp: stampOf(first) };
  return async () => {
    const stamp = stampOf(known.snapshot.registry);
    if (stamp === known.stamp) return known.snapshot;
    const { registry: location, source, followSymlinks, includeUnreferenced } = await gateOptions();
    const checkout = await openLocation(location, source);
    const { registry, findings } = await loadRegistry(checkout, { ...source, followSymlinks, includeUnreferenced });
    if (!registry) {
      const cause = findings.find(({ level }) => level === "violation");
      throw new SemgateError(`The registry no longer resolves. ${cause?.message}`, {
        location: cause?.location,
        help: "The tool `validate` lists all that is wrong.",
      });
    }
    known = { snapshot: new Snapshot(registry), stamp };
    return known.snapshot;
  };
}
