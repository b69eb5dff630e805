import type { CustomPolicies, CustomPolicyOptions } from "./custom-policies.js";
import { findPolicies } from "./find-policies.js";

export type { CustomPolicies, CustomPolicyOptions };

/** Finds, compiles and starts users' policies. Undefined if there are none, and then the engine is never loaded. */
export async function loadCustomPolicies(options: CustomPolicyOptions): Promise<CustomPolicies | undefined> {
  const found = await findPolicies(options);
  if (found.files.length === 0 && found.bundles.length === 0) return undefined;
  const { CustomPolicies } = await import("./custom-policies.js");
  return CustomPolicies.start(found, options);
}

/**
 * Begins to load policies, and resolves when only waiting for the compiler is left. Work that never yields, such as
 * loading a registry, would otherwise keep the compiler from being started.
 */
export function beginLoading<T>(
  load: (onCompiling: () => void) => Promise<T>,
): Promise<{ readonly loaded: Promise<T> }> {
  return new Promise((resolve) => {
    const begun = (): void => resolve({ loaded });
    const loaded = Promise.resolve().then(() => load(begun));
    // A failure is reported where `loaded` is awaited.
    loaded.then(begun, begun);
  });
}
