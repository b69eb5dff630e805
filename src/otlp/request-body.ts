import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerRequest, Http2ServerResponse } from "node:http2";
import type { Readable } from "node:stream";
import { unzipSync } from "node:zlib";
import { causeOf } from "../findings/semgate-error.js";
import type { Ticket } from "./intake.js";
import { tooLarge } from "./limits.js";
import { Refusal } from "./refusal.js";

export type Request = IncomingMessage | Http2ServerRequest;
export type Response = ServerResponse | Http2ServerResponse;

export const ENCODINGS = ["identity", "gzip", "deflate"];

/** A sender that stalls must not keep its room in the queue. */
const ARRIVAL_TIMEOUT_MS = 30_000;

export const brokenOff = () => new Refusal("unavailable", "The request did not arrive whole.");

/**
 * Reads a body into the ticket's room. `chunks` keeps what has come, and in the end the whole body as one chunk.
 * `check` sees each chunk first, and may throw a Refusal.
 */
export function readBody(body: Readable, ticket: Ticket, chunks: Buffer[], check: (size: number) => void) {
  return new Promise<Buffer>((resolve, reject) => {
    let size = 0;
    const giveUp = (error: unknown) => {
      clearTimeout(timer);
      body.pause().off("data", collect).off("end", finish).off("aborted", cutOff).off("close", cutOff);
      reject(error);
    };
    const cutOff = () => giveUp(brokenOff());
    const timer = setTimeout(cutOff, ARRIVAL_TIMEOUT_MS).unref();
    const collect = (chunk: Buffer) => {
      try {
        chunks.push(chunk);
        size += chunk.length;
        check(size);
        ticket.reserve(chunk.length);
      } catch (error) {
        giveUp(error);
      }
    };
    const finish = () => {
      clearTimeout(timer);
      body.off("aborted", cutOff).off("close", cutOff);
      const whole = Buffer.concat(chunks.splice(0), size);
      chunks.push(whole);
      resolve(whole);
    };
    body.on("data", collect).on("end", finish).on("aborted", cutOff).on("close", cutOff);
  });
}

/** Whether an encoding compresses. Throws for one that we cannot read. */
export function isCompressed(header: string | string[] | undefined): boolean {
  const encoding = String(header || "identity").toLowerCase();
  if (ENCODINGS.includes(encoding)) return encoding !== "identity";
  throw new Refusal("unsupportedEncoding", `The compression \`${encoding}\` is not supported. Use gzip, or none.`);
}

/** Stops at the limit, however much more the bytes would unpack to. */
export function decompress(bytes: Buffer, maxBytes: number, ticket: Ticket): Buffer {
  let plain: Buffer;
  try {
    plain = bytes.length === 0 ? bytes : unzipSync(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(maxBytes, " once decompressed");
    throw new Refusal("malformed", `The request cannot be decompressed: ${causeOf(error)}.`);
  }
  ticket.reserve(plain.length);
  return plain;
}
