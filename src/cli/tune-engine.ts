import v8 from "node:v8";

const QUICK_START = "--semi-space-growth-factor=16 --wasm-lazy-validation";

/** How much of a WebAssembly function runs before it is optimised. Users' rules read far more than the built-in ones. */
const BUDGET = { builtIn: 2_000_000_000, policies: 40_000_000 };

/** In a run of about a second, optimising more than this costs more than it wins back. */
const littleOptimising = (budget: number): string => `--wasm-tiering-budget=${budget} --no-turbo-inlining`;

export type Run = { readonly repeats: boolean; readonly hasPolicies: boolean; readonly readsGit: boolean };

/**
 * Suits V8 to a run: the young heap grows at once, and only work that `repeats` is optimised in full.
 * Call it after a command's code has loaded, since a changed flag voids the recorded code of Node's own modules.
 */
export async function tuneEngine({ repeats, hasPolicies, readsGit }: Run): Promise<void> {
  // A later V8 may not know these flags, and would say so on every run.
  if (!/^1[1-3]\./.test(process.versions.v8)) return;
  // For OPA and git.
  if (hasPolicies || readsGit) await import("node:child_process");
  const budget = hasPolicies ? BUDGET.policies : BUDGET.builtIn;
  v8.setFlagsFromString(repeats ? QUICK_START : `${QUICK_START} ${littleOptimising(budget)}`);
}
