import v8 from "node:v8";

const QUICK_START = "--semi-space-growth-factor=16 --wasm-lazy-validation";
/** In a run of about a second, optimising more than this costs more than it wins back. */
const LITTLE_OPTIMISING = "--wasm-tiering-budget=2000000000 --no-turbo-inlining";

export type Run = { readonly repeats: boolean; readonly startsPrograms: boolean };

/**
 * Suits V8 to a run: the young heap grows at once, and only work that `repeats` is optimised in full.
 * Call it after a command's code has loaded, since a changed flag voids the recorded code of Node's own modules.
 */
export async function tuneEngine({ repeats, startsPrograms }: Run): Promise<void> {
  // A later V8 may not know these flags, and would say so on every run.
  if (!/^1[1-3]\./.test(process.versions.v8)) return;
  if (startsPrograms) await import("node:child_process");
  v8.setFlagsFromString(repeats ? QUICK_START : `${QUICK_START} ${LITTLE_OPTIMISING}`);
}
