// The content of an answer: read within the limit, with its content codings undone.
import type http from "node:http";
import zlib from "node:zlib";
import { causeOf, SemgateError } from "../../findings/semgate-error.js";
import type { SourceOptions } from "../checkout.js";
import { progressReporter } from "../network.js";
import { MAX_DOWNLOAD_BYTES, MIB } from "../tree.js";

export const ACCEPTED_CODINGS = "gzip, br";

const LIMIT = { maxOutputLength: MAX_DOWNLOAD_BYTES };
const isGzip = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;
const hasZlibHeader = (bytes: Buffer): boolean => bytes.length > 1 && bytes.readUInt16BE(0) % 31 === 0;

const DECODERS = new Map<string, (bytes: Buffer) => Buffer>([
  ["identity", (bytes) => bytes],
  ["gzip", (bytes) => zlib.gunzipSync(bytes, LIMIT)],
  ["x-gzip", (bytes) => zlib.gunzipSync(bytes, LIMIT)],
  ["br", (bytes) => zlib.brotliDecompressSync(bytes, LIMIT)],
  // Some servers leave out the zlib wrapper that the name calls for.
  ["deflate", (bytes) => (hasZlibHeader(bytes) ? zlib.inflateSync : zlib.inflateRawSync)(bytes, LIMIT)],
]);

const tooLarge = (label: string): SemgateError =>
  new SemgateError(`${label} is larger than the limit of ${MAX_DOWNLOAD_BYTES / MIB} MiB for a download.`);

function undo(coding: string, bytes: Buffer, label: string): Buffer {
  const decode = DECODERS.get(coding);
  if (!decode) {
    throw new SemgateError(`Cannot fetch ${label}: the server sent it in the unknown encoding \`${coding}\`.`, {
      help: "Have the server send it plain, or as gzip, br or deflate.",
    });
  }
  try {
    return decode(bytes);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") throw tooLarge(label);
    throw new SemgateError(`Cannot fetch ${label}: the server says that it is ${coding}, but ${causeOf(error)}.`);
  }
}

async function readAll(response: http.IncomingMessage, label: string, options: SourceOptions): Promise<Buffer> {
  const total = Number(response.headers["content-length"] ?? 0);
  if (total > MAX_DOWNLOAD_BYTES) throw tooLarge(label);
  const report = progressReporter(options);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_DOWNLOAD_BYTES) throw tooLarge(label);
    chunks.push(chunk);
    report(`${(size / MIB).toFixed(1)}${total ? ` of ${(total / MIB).toFixed(1)}` : ""} MiB`);
  }
  return Buffer.concat(chunks);
}

export async function readBody(
  response: http.IncomingMessage,
  { url, label }: { readonly url: URL; readonly label: string },
  options: SourceOptions,
): Promise<Buffer> {
  const sent = await readAll(response, label, options);
  const codings = response.headers["content-encoding"]?.toLowerCase().match(/[^\s,]+/g) ?? [];
  const content = codings.reduceRight((bytes, coding) => undo(coding, bytes, label), sent);
  // Some servers announce an archive's own compression as a coding. Its published digest is that of the bytes sent.
  const isArchiveItself = /\.t?gz$/i.test(url.pathname) && isGzip(sent) && !isGzip(content);
  return isArchiveItself ? sent : content;
}
