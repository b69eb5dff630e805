// Ties an accepted change to its baseline, so that the entry does not excuse the same break a second time.
import fs from "node:fs";
import path from "node:path";
import { sha256 } from "../files/cache.js";
import { displayPath, readBytes } from "../files/read.js";
import type { Checkout } from "../source/checkout.js";
import { registryFiles } from "../source/registry-files.js";
import { type AcceptedFinding, type BaselineStamp, entryText, parseAccepted, readAccepted } from "./accepted-file.js";

/** A baseline, and the version in its manifest. */
export type Compared = { readonly checkout: Checkout; readonly version?: string };

const SHORT = 12;

/** The same for a commit and for any copy of it, whatever its line ends. */
function filesDigest(root: string): string {
  const files = fs.statSync(root).isDirectory() ? [...registryFiles(root)] : [""];
  const each = files.map((file) => sha256(readBytes(path.join(root, file)).toString().replaceAll("\r\n", "\n")));
  return sha256(each.sort().join()).slice(0, SHORT);
}

/** Under --watch and in the editor, one checkout serves until its files change. */
const digests = new WeakMap<Checkout, string>();

export function stampOf({ checkout, version }: Compared): BaselineStamp {
  const files = digests.get(checkout) ?? filesDigest(checkout.path);
  digests.set(checkout, files);
  return {
    files,
    commit: /^git:(.*)/.exec(checkout.digest ?? "")?.[1]?.slice(0, SHORT),
    release: checkout.unreleased ? undefined : version,
  };
}

/**
 * An entry that is not committed never lands in the baseline, though its change may. These are the ones among `entries`
 * whose change has had time to land and be taken back.
 */
async function outlived(entries: readonly AcceptedFinding[], file: string, compared: Compared, folder: string) {
  const { committedText, mayHaveBeenUndone } = await import("../source/git/history-of-change.js");
  const today = stampOf(compared).commit;
  const earlier = entries.filter(({ baseline }) => baseline?.commit !== today);
  const text = earlier.length > 0 ? await committedText(file) : undefined;
  const committed = new Set(text ? parseAccepted(text, `HEAD:${displayPath(file)}`).map(entryText) : []);
  const loose = earlier.filter((entry) => !committed.has(entryText(entry)));
  const stale = new Set<string | undefined>();
  for (const commit of new Set(loose.map(({ baseline }) => baseline?.commit))) {
    if (await mayHaveBeenUndone(file, folder, commit, today)) stale.add(commit);
  }
  return new Set(loose.filter(({ baseline }) => stale.has(baseline?.commit)).map(entryText));
}

/**
 * Tells which entries of the accepted `file` apply against a baseline. A branch moves while a pull request is open, so
 * in git an entry applies until it has landed in the baseline. Without that history, the baseline must be the same.
 */
export async function currentAgainst(compared: Compared, file: string): Promise<(entry: AcceptedFinding) => boolean> {
  const stamped = readAccepted(file).filter(({ baseline }) => baseline);
  if (stamped.length === 0) return () => true;
  const { workTreePath } = compared.checkout;
  const then = await compared.checkout.versionOf?.(file);
  const landed = new Set(then?.copy ? readAccepted(then.copy.path, then.copy.label("")).map(entryText) : []);
  const spent = then && workTreePath ? await outlived(stamped, file, compared, workTreePath) : undefined;
  const today = stampOf(compared);
  return (entry) => {
    const { baseline } = entry;
    if (!baseline) return true;
    if (landed.has(entryText(entry))) return false;
    if (baseline.release && today.release) return baseline.release === today.release;
    if (spent) return !spent.has(entryText(entry));
    // A revert brings back the same files in another commit.
    return baseline.commit && workTreePath ? baseline.commit === today.commit : baseline.files === today.files;
  };
}
