import fs from "node:fs";
import path from "node:path";

export const DERIVED_KINDS = [
  "advice",
  ...(["definitions", "core", "judgements", "baselines", "renders"] as const),
  ...(["opa", "policies", "untyped-policies", "programs"] as const),
];

const DAY_MS = 24 * 60 * 60 * 1000;
const UNUSED_MS = 14 * DAY_MS;
const MAX_REMOVED = 2000;

function* unusedEntries(root: string, now: number): Generator<string> {
  for (const folder of DERIVED_KINDS.map((kind) => path.join(root, kind)).filter(fs.existsSync)) {
    // The user names the root, so only what is named like an entry is ours.
    for (const name of fs.readdirSync(folder).filter((entry) => /^[\da-f]{64}$/.test(entry))) {
      const entry = fs.lstatSync(path.join(folder, name), { throwIfNoEntry: false });
      if (entry?.isFile() && now - Math.max(entry.atimeMs, entry.mtimeMs) > UNUSED_MS) yield path.join(folder, name);
    }
  }
}

/** Removes the derived entries that no run has used lately. On all but one run a day, it costs a single `stat`. */
export function pruneWhenDue(root: string, now = Date.now()): void {
  const stamp = path.join(root, "last-pruned");
  try {
    if (now - (fs.statSync(stamp, { throwIfNoEntry: false })?.mtimeMs ?? 0) < DAY_MS) return;
    let removed = 0;
    for (const file of unusedEntries(root, now)) {
      // Without a new stamp, the next run goes on.
      if (++removed > MAX_REMOVED) return;
      fs.rmSync(file, { force: true });
    }
    fs.writeFileSync(stamp, "");
  } catch {
    // The cache is read-only, or was deleted meanwhile.
  }
}
