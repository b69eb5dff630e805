import { deserialize, serialize } from "node:v8";
import { readCache, writeCache } from "../../files/cache.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import type { Checkout, OpenOptions } from "../checkout.js";
import { openFolder } from "../copy.js";
import type { ParsedLocation } from "../location.js";
import { downloadKey, notCached } from "../network.js";
import { pinnedCommit } from "../pin.js";
import type { Entry, Tree } from "../tree.js";
import { commitTree } from "./commit-tree.js";
import { namesVersion, releasesAmong } from "./release-tags.js";
import { RemoteRepository } from "./remote-repository.js";
import type { GitContext } from "./run-git.js";

/** `store` is there once the commit has been fetched. */
type Found = { readonly commit: string; readonly store?: GitContext };

async function askServer(remote: RemoteRepository, ref: string): Promise<Found> {
  const refs = await remote.refs();
  const names = [...refs.keys()].map((name) => name.replace(/^refs\/\w+\//, ""));
  const tags = [...refs.keys()].flatMap((name) => /^refs\/tags\/(.*)/.exec(name)?.[1] ?? []);
  const latest = ref === "latest" ? [`refs/tags/${releasesAmong(tags).at(-1)}`] : [];
  const commit = [ref, `refs/tags/${ref}`, `refs/heads/${ref}`, ...latest].map((name) => refs.get(name)).find(Boolean);
  if (commit) return { commit };
  // A short commit id, or a ref such as `refs/pull/7/head`, is not listed.
  const fetched = /^[\da-f]{7,}$|\//.test(ref) ? await remote.fetch(ref) : undefined;
  if (fetched) return fetched;
  const what = latest.length > 0 ? "release tag such as v1.0.0" : `branch, tag or commit \`${ref}\``;
  throw new SemgateError(`${remote.label} has no ${what}.`, { help: didYouMean(ref, names) });
}

/** A branch or a tag can move, so the server is asked on each run that is not offline. */
async function resolveRef(remote: RemoteRepository, ref: string, location: string): Promise<Found> {
  if (/^(?:[\da-f]{40}|[\da-f]{64})$/i.test(ref)) return { commit: ref.toLowerCase() };
  const key = downloadKey(remote.url, ref);
  if (remote.options.offline) {
    const commit = readCache("refs", key)?.toString();
    if (commit === undefined) throw notCached(location);
    return { commit };
  }
  const found = await askServer(remote, ref);
  writeCache("refs", key, found.commit);
  return found;
}

function cachedEntries(key: string): readonly Entry[] | undefined {
  try {
    const cached = readCache("trees", key);
    return cached && (deserialize(cached) as Entry[]);
  } catch {
    // A newer Node wrote it.
    return undefined;
  }
}

function cachedTree(remote: RemoteRepository, { commit, store: fetched }: Found, location: string): Tree {
  let store = fetched;
  return {
    digest: `git:${commit}`,
    async read(at) {
      const key = downloadKey(commit, at);
      const cached = cachedEntries(key);
      if (cached) return cached;
      if (remote.options.offline) throw notCached(location);
      store ??= (await remote.fetch(commit))?.store;
      if (!store) throw new SemgateError(`${remote.label} has no commit ${commit}.`);
      const entries = await commitTree(store, commit).read(at);
      writeCache("trees", key, serialize(entries));
      return entries;
    },
  };
}

/** Opens `url@ref[folder]`. */
export async function openRemoteGit(parsed: ParsedLocation, location: string, options: OpenOptions): Promise<Checkout> {
  const remote = new RemoteRepository(parsed.source, options);
  const found = await resolveRef(
    remote,
    pinnedCommit(options.pins?.get(location), location) ?? parsed.ref ?? "HEAD",
    location,
  );
  const label = (file: string): string => `${remote.label}${parsed.ref ? `@${parsed.ref}` : ""}${file && `[${file}]`}`;
  const tree = cachedTree(remote, found, location);
  // By the name alone, so that the verdict is the same offline.
  const unreleased = parsed.ref !== "latest" && !namesVersion(parsed.ref ?? "");
  return openFolder({ tree, label, unreleased, notify: options.notify }, parsed.folder, location);
}
