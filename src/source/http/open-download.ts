import path from "node:path";
import { readCache, sha256, writeCache } from "../../files/cache.js";
import { tokenFor, withoutUser, writtenAuthorization } from "../authorization.js";
import type { Checkout, OpenOptions } from "../checkout.js";
import { openFolder } from "../copy.js";
import { type ParsedLocation, withoutCredentials } from "../location.js";
import { downloadKey, notCached } from "../network.js";
import { checkPin } from "../pin.js";
import type { Validator } from "./request.js";

type Download = { readonly bytes: Buffer; readonly digest: string; readonly validator?: Validator };

// Content is kept by its digest, and each URL remembers the digest and the validator that it last had.
const urlKey = (url: URL): string => downloadKey(withoutUser(url).href);

function cachedContent(digest: string): Download | undefined {
  const bytes = readCache("downloads", downloadKey(digest));
  return bytes && { bytes, digest };
}

function lastDownload(url: URL): Download | undefined {
  const [digest, etag, resource] = readCache("urls", urlKey(url))?.toString().split("\n") ?? [];
  const content = digest === undefined ? undefined : cachedContent(digest);
  return content && { ...content, validator: etag && resource ? { etag, resource } : undefined };
}

async function fetchUrl(url: URL, label: string, options: OpenOptions): Promise<Download> {
  const last = lastDownload(url);
  if (options.offline) {
    if (!last) throw notCached(label);
    return last;
  }
  const [{ get }, { viaReleaseApi }] = await Promise.all([import("./request.js"), import("./github-release.js")]);
  options.notify?.(`Fetching ${label}`);
  const token = url.username || url.password ? undefined : await tokenFor(url, options);
  const authorization = token ? `Bearer ${token}` : writtenAuthorization(url);
  const request = await viaReleaseApi({ url, label, authorization, validator: last?.validator }, (api) =>
    get(api, options),
  );
  const { body, validator } = await get(request, options);
  if (!body && last) return last;
  const bytes = body ?? Buffer.alloc(0);
  const digest = `sha256:${sha256(bytes)}`;
  writeCache("downloads", downloadKey(digest), bytes);
  writeCache("urls", urlKey(url), [digest, validator?.etag, validator?.resource].join("\n"));
  return { bytes, digest };
}

async function download(url: URL, label: string, pin: string | undefined, options: OpenOptions): Promise<Download> {
  const pinned = pin && cachedContent(pin);
  if (pin && !pinned && options.offline) throw notCached(label);
  const content = pinned || (await fetchUrl(url, label, options));
  checkPin(pin, content.digest, label);
  return content;
}

async function openFile(url: URL, location: string, options: OpenOptions): Promise<Checkout> {
  const { bytes, digest } = await download(url, location, options.pins?.get(location), options);
  const name =
    path.posix
      .basename(url.pathname)
      .replace(/[^\w.-]/g, "_")
      .slice(-100) || "download";
  const tree = { digest, read: async () => [{ path: name, content: bytes, isLink: false }] };
  return {
    ...(await openFolder({ tree, label: () => location }, name, location)),
    url: location,
    async neighbour(file) {
      const beside = URL.canParse(file, url.href) ? new URL(file, url) : undefined;
      if (beside?.origin !== url.origin) return undefined;
      return openFile(beside, withoutCredentials(beside.href), options);
    },
  };
}

/** Opens an archive or a single file behind an http or https URL. */
export async function openDownload(parsed: ParsedLocation, location: string, options: OpenOptions): Promise<Checkout> {
  const url = new URL(parsed.source);
  if (parsed.kind === "file") return openFile(url, location, options);
  const label = withoutCredentials(parsed.source);
  const { openArchive } = await import("../archive/open-archive.js");
  return openArchive(
    { ...(await download(url, label, options.pins?.get(location), options)), label },
    parsed.folder,
    location,
    options,
  );
}
