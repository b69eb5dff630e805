import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { causeOf, SemgateError } from "../findings/semgate-error.js";

/** `source[@ref][[folder]]`, taken apart. */
export type ParsedLocation = {
  /** `path` is a folder or a file on this machine, and `file` is a single download. */
  readonly kind: "path" | "archive" | "git" | "file";
  /** A path, or a URL with any credentials that were written in it. */
  readonly source: string;
  readonly isRemote: boolean;
  readonly ref?: string;
  /** With forward slashes, and empty for the top. */
  readonly folder: string;
};

const SCHEME = /^([a-z][a-z\d+.-]+):\/\//i;
const SCP_HOST = /^\w[\w.-]*@\w[\w.-]*:/;
const ARCHIVE = /\.(?:zip|tar\.gz|tgz)$/i;
const DOCUMENT = /\.(?:ya?ml|json|rego)$/i;
const SECRET_PARAMETER = /([?&][\w.-]{0,40}(?:token|sig|key|secret|credential|password|auth)[\w.-]{0,40}=)[^&#[\s]*/gi;

export const isUrl = (location: string): boolean => SCHEME.test(location) || SCP_HOST.test(location);

export const isInstalled = (location: string): boolean => location.startsWith("npm:");

/** Whether a text can only mean a path, and never a git ref. */
export function looksLikePath(location: string): boolean {
  return /^(?:\.\.?(?:[\\/[@]|$)|[\\/]|[a-z]:[\\/])/i.test(location) || ARCHIVE.test(splitFolder(location)[0]);
}

/** A location as it may be shown: without a user, a password or a signed query. */
export function withoutCredentials(location: string): string {
  if (!SCHEME.test(location)) return location;
  const user = /^ssh:/i.test(location) ? /(?<=^ssh:\/\/[^/:]*):[^/]*(?=@)/i : /(?<=^[^/]*\/\/)[^/]*@/;
  // A password with a slash in it is no valid URL, but must not be shown in the message that says so.
  const brokenUser = /(?<=^[^/]*\/\/)[^/:[@]*:(?!\d*\/)[^@]*@/;
  return location.replace(user, "").replace(brokenUser, "").replace(SECRET_PARAMETER, "$1***");
}

/** Splits `text[folder]`. The folder is undefined when none is written. */
export function splitFolder(text: string): [string, string | undefined] {
  const open = text.endsWith("]") ? text.lastIndexOf("[") : -1;
  return open > 0 ? [text.slice(0, open), text.slice(open + 1, -1)] : [text, undefined];
}

export function cleanFolder(folder = ""): string {
  const names = folder
    .trim()
    .split(/[\\/]/)
    .filter((name) => name !== "" && name !== ".");
  if (names.includes("..")) throw new SemgateError(`The folder \`[${folder}]\` may not hold \`..\`.`);
  return names.join("/");
}

/** An `@` that opens a name, as in `node_modules/@acme`, starts no ref. */
function splitRef(text: string, from: number): [string, string | undefined] {
  const rest = text.slice(from);
  const match = /(?<=\.git\/?)@/.exec(rest) ?? /(?<=^[^?]*[^/\\?])@/.exec(rest);
  return match ? [text.slice(0, from + match.index), rest.slice(match.index + 1)] : [text, undefined];
}

export function checkRef(ref: string): string {
  if (/^[^\s\p{Cc}+^-][^\p{Cc}:*?[\\]*$/u.test(ref)) return ref;
  throw new SemgateError(`\`${ref}\` is not the name of a branch, a tag or a commit.`);
}

function parseUrl(location: string): ParsedLocation {
  const scheme = SCHEME.exec(location)?.[1]?.toLowerCase();
  const isHttp = scheme === "http" || scheme === "https";
  const shown = withoutCredentials(location);
  if (scheme && !isHttp && scheme !== "ssh" && scheme !== "git") {
    throw new SemgateError(`Cannot open ${shown}: only https, http, ssh, git and file URLs are supported.`);
  }
  const [address, written] = splitFolder(location);
  const pathStart = scheme ? address.indexOf("/", scheme.length + 3) : address.indexOf(":");
  const [source, ref] = splitRef(address, pathStart < 0 ? address.length : pathStart);
  if (scheme && !(URL.canParse(source) && /^\w|^\[/.test(new URL(source).hostname))) {
    throw new SemgateError(`${shown} is not a valid URL.`);
  }
  const common = { isRemote: true, folder: cleanFolder(written) };
  if (isHttp && !/\.git\/?$/.test(source)) {
    const [file = ""] = address.split(/[?#]/);
    if (ARCHIVE.test(file)) return { ...common, kind: "archive", source: address };
    if (ARCHIVE.test(source)) return { ...common, kind: "archive", source };
    const isFile = written === undefined && (ref === undefined || DOCUMENT.test(file));
    if (isFile) return { ...common, kind: "file", source: address };
  }
  return { ...common, kind: "git", source, ref: ref === undefined ? undefined : checkRef(ref) };
}

function parsePath(location: string, exists: (file: string) => boolean): ParsedLocation {
  const [address, written] = exists(location) ? [location] : splitFolder(location);
  const common = { isRemote: false, folder: cleanFolder(written) };
  if (ARCHIVE.test(address)) return { ...common, kind: "archive", source: address };
  const [source, ref] = exists(address) ? [address] : splitRef(address, 0);
  if (ref !== undefined && exists(source)) return { ...common, kind: "git", source, ref: checkRef(ref) };
  const isBare = address.endsWith(".git") && exists(`${address}/HEAD`);
  return { ...common, kind: isBare ? "git" : "path", source: address };
}

function pathOfFileUrl(location: string): string {
  try {
    return fileURLToPath(location);
  } catch (error) {
    throw new SemgateError(`${withoutCredentials(location)} is not a valid file URL: ${causeOf(error)}.`);
  }
}

/** A path that `exists` is taken as it stands, whatever `@` or `[` it holds. */
export function parseLocation(location: string, exists: (file: string) => boolean = fs.existsSync): ParsedLocation {
  if (location.trim() === "") throw new SemgateError("A location is empty.", { help: "`.` is the current folder." });
  if (/\p{Cc}/u.test(location)) {
    throw new SemgateError(`The location ${JSON.stringify(withoutCredentials(location))} holds a control character.`);
  }
  if (/^file:\/\//i.test(location)) return parsePath(pathOfFileUrl(location), exists);
  return isUrl(location) ? parseUrl(location) : parsePath(location, exists);
}
