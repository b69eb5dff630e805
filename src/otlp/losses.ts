// Counts the exports that reached a port and were never judged, so that none of them can let a run pass.
import { createHash, type Hash } from "node:crypto";
import { isPreflight } from "./cors.js";
import type { Refusal } from "./refusal.js";
import type { Request } from "./request-body.js";

/** Beyond this many, a request that was put off counts as lost even if it comes again. */
const MAX_AWAITED = 10_000;
const GRPC_PROBE = /^\/grpc\.(health|reflection|channelz)\./;
const OTLP_TYPE = /^application\/(x-protobuf|protobuf|json|grpc)/i;
const READS = ["GET", "HEAD", "OPTIONS"];

/** Whether a request may hold telemetry, wherever it was sent. A health probe or a browser's look holds none. */
export function mayBeExport(request: Request): boolean {
  const { method = "", url = "", headers } = request;
  if (GRPC_PROBE.test(url)) return false;
  if (isPreflight(request)) return !READS.includes(headers["access-control-request-method"] ?? "");
  if (Number(headers["content-length"]) > 0 || "transfer-encoding" in headers) return true;
  if (READS.includes(method)) return false;
  const mayHaveBody = "stream" in request && !request.stream.endAfterHeaders && !("content-length" in headers);
  return mayHaveBody || OTLP_TYPE.test(headers["content-type"] ?? "");
}

/** As much of a body as has come. */
type Awaited = { readonly hash: Hash; length: number; readonly cause: string };

const digestSoFar = (hash: Hash) => hash.copy().digest("base64");

export class Losses {
  private forGood = 0;
  private firstCause: string | undefined;
  private readonly awaited = new Set<Awaited>();

  get count(): number {
    return this.forGood + this.awaited.size;
  }

  get cause(): string | undefined {
    const [first] = this.awaited;
    return this.firstCause ?? (first && `${first.cause} The sender did not send it again.`);
  }

  add({ message }: Refusal): void {
    this.forGood++;
    this.firstCause ??= message;
  }

  /** A request that was refused for now is lost until a body that begins with the same bytes has been judged. */
  awaitRetry(refusal: Refusal, request: Request, received: readonly Buffer[]): void {
    if (this.awaited.size >= MAX_AWAITED) {
      this.add(refusal);
      return;
    }
    const awaited = { hash: createHash("sha256"), length: 0, cause: refusal.message };
    const take = (chunk: Buffer) => {
      awaited.hash.update(chunk);
      awaited.length += chunk.length;
    };
    received.forEach(take);
    request.on("data", take);
    this.awaited.add(awaited);
  }

  noteJudged(body: Buffer): void {
    if (this.awaited.size === 0) return;
    const hash = createHash("sha256");
    let hashed = 0;
    for (const awaited of [...this.awaited].sort((a, b) => a.length - b.length)) {
      if (awaited.length > body.length) return;
      hash.update(body.subarray(hashed, awaited.length));
      hashed = awaited.length;
      if (digestSoFar(hash) === digestSoFar(awaited.hash)) this.awaited.delete(awaited);
    }
  }
}
