import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import type { Reply, Request } from "./request.js";

const API = "https://api.github.com";
const RELEASE_FILE = /^https:\/\/github\.com\/([^/]+\/[^/]+)\/releases\/download\/(.+)\/([^/?]+)$/;

type Asset = { readonly name?: unknown; readonly id?: unknown };

function assetsIn(body: Buffer | undefined): Asset[] {
  try {
    return [...(JSON.parse(String(body)) as { assets: Asset[] }).assets];
  } catch {
    return [];
  }
}

/** GitHub serves a private release's files only through its API, so a request with a token is sent there instead. */
export async function viaReleaseApi(request: Request, get: (request: Request) => Promise<Reply>): Promise<Request> {
  const [, repository, tag, file] = RELEASE_FILE.exec(request.url.href) ?? [];
  if (file === undefined || request.authorization === undefined) return request;
  const releases = `${API}/repos/${repository}/releases`;
  const url = new URL(`${releases}/tags/${tag}`);
  const assets = assetsIn(
    (await get({ ...request, url, validator: undefined, accept: "application/vnd.github+json" })).body,
  );
  const asset = assets.find(({ name }) => name === file || encodeURIComponent(String(name)) === file);
  if (!asset) {
    const names = assets.map(({ name }) => String(name));
    throw new SemgateError(`Cannot fetch ${request.label}: the release ${tag} has no file \`${file}\`.`, {
      help: didYouMean(file, names),
    });
  }
  return { ...request, url: new URL(`${releases}/assets/${Number(asset.id)}`), accept: "application/octet-stream" };
}
