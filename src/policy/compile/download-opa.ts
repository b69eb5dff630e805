import fs from "node:fs";
import path from "node:path";
import { sha256 } from "../../files/cache.js";
import { temporarySibling } from "../../files/write.js";
import { causeOf, SemgateError } from "../../findings/semgate-error.js";
import { tokenFor, withoutUser, writtenAuthorization } from "../../source/authorization.js";
import type { SourceOptions } from "../../source/checkout.js";
import { get } from "../../source/http/request.js";
import { scratchFolder } from "../../source/scratch.js";
import { HOW_TO_GET_OPA, isRelease, OPA_VERSION, type OpaRelease } from "./opa-release.js";

const OFFICIAL_RELEASES = "https://github.com/open-policy-agent/opa/releases/download";
const NEED = "Custom policies need OPA to compile them";

export function releaseUrl({ file }: OpaRelease, mirror: string | undefined): URL {
  const base = mirror || OFFICIAL_RELEASES;
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) {
    // The value may hold a password, so it is not shown.
    throw new SemgateError("SEMGATE_OPA_MIRROR is not an http or https URL.", {
      help: `Name the folder on your server that holds v${OPA_VERSION}/${file}.`,
    });
  }
  const url = new URL(base);
  url.pathname = `${url.pathname.replace(/\/+$/, "")}/v${OPA_VERSION}/${file}`;
  return url;
}

async function fetchRelease(release: OpaRelease, source: SourceOptions): Promise<Buffer> {
  const mirror = process.env.SEMGATE_OPA_MIRROR;
  const url = releaseUrl(release, mirror);
  const label = url.origin + url.pathname;
  const where = mirror ? "Check the mirror in SEMGATE_OPA_MIRROR" : "Check the network, or set SEMGATE_OPA_MIRROR";
  // The official release is public, and needs no token.
  const token = mirror ? await tokenFor(url, source) : undefined;
  const authorization = writtenAuthorization(url) ?? (token && `Bearer ${token}`);
  source.notify?.(`Downloading OPA ${OPA_VERSION}, which compiles custom policies, from ${label}`);
  const { body = Buffer.alloc(0) } = await get({ url: withoutUser(url), label, authorization }, source).catch(
    (error: unknown) => {
      if (!(error instanceof SemgateError)) throw error;
      // The advice to use --offline is for what was fetched before.
      const advice = error.help && !error.help.includes("--offline") ? `${error.help} ` : "";
      throw new SemgateError(`${NEED}. ${error.message}`, {
        help: `${advice}${where}. ${HOW_TO_GET_OPA}`,
        cause: error,
      });
    },
  );
  const digest = sha256(body);
  if (digest === release.sha256) return body;
  throw new SemgateError(`${label} is not OPA ${OPA_VERSION}: its SHA-256 is ${digest}, not ${release.sha256}.`, {
    help: `It was neither kept nor run. ${where}. ${HOW_TO_GET_OPA}`,
  });
}

/** The program gets its name only once it is whole, so runs that start together never see half of it. */
function install(program: Buffer, file: string, release: OpaRelease): string {
  if (isRelease(file, release)) return file;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const temporary = temporarySibling(file);
  try {
    fs.writeFileSync(temporary, program, { mode: 0o755 });
    fs.renameSync(temporary, file);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    // Windows does not replace a program that another run has just started.
    if (!isRelease(file, release)) throw error;
  }
  return file;
}

async function download(release: OpaRelease, file: string, source: SourceOptions): Promise<string> {
  const program = await fetchRelease(release, source);
  try {
    return install(program, file, release);
  } catch (error) {
    source.notify?.(`Cannot keep OPA in ${path.dirname(file)}: ${causeOf(error)}. It serves this run only.`);
    return install(program, path.join(scratchFolder(), release.file), release);
  }
}

const downloads = new Map<string, Promise<string>>();

/** Downloads a release to `file`, checked against its digest before it is written. Resolves to the program to run. */
export async function downloadOpa(release: OpaRelease, file: string, source: SourceOptions): Promise<string> {
  const earlier = downloads.get(file);
  if (earlier && isRelease(await earlier, release)) return earlier;
  if (source.offline) {
    throw new SemgateError(`${NEED}. It is not in the cache, and --offline forbids downloading it.`, {
      help: `Run once without --offline. ${HOW_TO_GET_OPA}`,
    });
  }
  const started = download(release, file, source);
  downloads.set(file, started);
  started.catch(() => downloads.delete(file));
  return started;
}
