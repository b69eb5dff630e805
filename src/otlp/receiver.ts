import { setImmediate as nextTurn } from "node:timers/promises";
import { answerPreflight, isPreflight, originCheck } from "./cors.js";
import { answerGrpc, isGrpc, receiveGrpc } from "./grpc-endpoint.js";
import { answerHttp, receiveHttp } from "./http-endpoint.js";
import { Intake } from "./intake.js";
import { DEFAULT_MAX_REQUEST_BYTES } from "./limits.js";
import { Losses, mayBeExport } from "./losses.js";
import { openPort, type Port } from "./port.js";
import { Refusal } from "./refusal.js";
import type { Request, Response } from "./request-body.js";
import type { Sample } from "./sample.js";
import type { ServerTls } from "./tls-layer.js";

export const LOOPBACK = "127.0.0.1";

export type ReceiverOptions = {
  /** Loopback unless given. */
  readonly address?: string;
  /** A free one unless given. It takes both OTLP/gRPC and OTLP/HTTP. */
  readonly port?: number;
  /** Before and after decompression. */
  readonly maxRequestBytes?: number;
  readonly tls?: ServerTls;
  /** Web pages that may send, beside those on loopback. */
  readonly corsOrigins?: readonly string[];
  /** Not called for a health probe, or anything else that holds no telemetry. */
  readonly onRefusal?: (refusal: Refusal) => void;
};

export type Receiver = {
  readonly url: string;
  /** The samples of one resource at a time. A request is acknowledged when the loop comes back after its last batch. */
  readonly batches: AsyncIterable<Sample[]>;
  /** Listens on one more port, and resolves to its URL. */
  addPort(port: number): Promise<string>;
  /** Answers a request that has come to another port of ours. If it is an export, it counts as lost. */
  refuse(request: Request, response: Response, refusal: Refusal): void;
  /** The exports that were not judged, and the cause for one of them. Final once `batches` has ended. */
  lost(): { readonly count: number; readonly cause?: string };
  /** Milliseconds since a request was last arriving or being judged. */
  idleTime(): number;
  /** Refuses new requests, retryably. `batches` ends after those that have begun. */
  stop(): void;
  close(): Promise<void>;
};

export async function startReceiver(options: ReceiverOptions = {}): Promise<Receiver> {
  const { address = LOOPBACK, maxRequestBytes = DEFAULT_MAX_REQUEST_BYTES, tls, onRefusal } = options;
  const intake = new Intake(maxRequestBytes);
  const ports: Port[] = [];
  const losses = new Losses();
  const checkOrigin = originCheck(options.corsOrigins);

  function refuse(request: Request, response: Response, refusal: Refusal, received: Buffer[] = []): void {
    if (mayBeExport(request) && refusal.reason !== "late") {
      if (refusal.isRetryable) losses.awaitRetry(refusal, request, received);
      else losses.add(refusal);
      onRefusal?.(refusal);
    }
    // A sender reads the answer only once it has written all it has.
    request.resume();
    (isGrpc(request) ? answerGrpc : answerHttp)(request, response, refusal);
  }

  async function handle(request: Request, response: Response, distrusted?: Refusal): Promise<void> {
    const [receive, answer] = isGrpc(request) ? [receiveGrpc, answerGrpc] : [receiveHttp, answerHttp];
    const received: Buffer[] = [];
    try {
      checkOrigin(request, response);
      if (isPreflight(request)) return answerPreflight(request.resume(), response);
      if (distrusted) throw distrusted;
      await receive(request, intake, received);
      for (const body of received) losses.noteJudged(body);
      answer(request, response);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refuse(request, response, error, received);
    } finally {
      received.length = 0;
    }
  }

  function onFault(refusal: Refusal): void {
    losses.add(refusal);
    onRefusal?.(refusal);
  }

  async function addPort(wanted: number): Promise<string> {
    const port = await openPort(address, wanted, handle, { tls, onFault });
    ports.push(port);
    return port.url;
  }

  return {
    url: await addPort(options.port ?? 0),
    batches: intake.batches(),
    addPort,
    refuse,
    lost: () => ({
      count: losses.count + intake.openRequests,
      cause: losses.cause ?? (intake.openRequests > 0 ? "It was still arriving when the receiver stopped." : undefined),
    }),
    idleTime: () => (intake.openRequests > 0 ? 0 : performance.now() - intake.lastActivity),
    stop: () => intake.stop(),
    async close() {
      intake.abandon();
      await nextTurn();
      await Promise.all(ports.splice(0).map((port) => port.close()));
    },
  };
}
