// Sends OTLP, retrying what the specification says may be retried.
import { setTimeout as sleep } from "node:timers/promises";
import { printable } from "../findings/printable.js";
import { causeOf, SemgateError } from "../findings/semgate-error.js";
import type { Signal } from "./descriptors.js";
import type { Destination } from "./destination.js";
import { grpcTransport } from "./grpc-transport.js";
import { httpTransport } from "./http-transport.js";
import type { ExportRequest, ExportResponse } from "./messages.js";
import type { Answer, Failure, Transport } from "./transport.js";

/** Without a timeout of the user's, for one attempt and for an export with its retries. */
const ATTEMPT_MS = 10_000;
const EXPORT_MS = 60_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const FIRST_BACKOFF_MS = 125;
/** An endpoint that is down is given up in about two seconds. One that says when to come back gets more tries. */
const RETRIES = { unasked: 4, asked: 8 };
const TLS_ERROR = /CERT|SSL|TLS|SIGNATURE|ISSUER|^EPROTO$/;

export type Exporter = {
  /** Where it sends to, without credentials. */
  readonly label: string;
  /** Throws a SemgateError unless all of the request was accepted. */
  send(signal: Signal, request: ExportRequest): Promise<void>;
  close(): void;
};

/** Connecting to a name with several addresses fails with an error for each, and no message of its own. */
function unreachable(error: unknown): Failure {
  const root = error instanceof Error && error.cause ? error.cause : error;
  const first: Error & { code?: string } = root instanceof AggregateError ? root.errors[0] : root;
  if (!TLS_ERROR.test(first.code ?? "")) return { problem: causeOf(first), isRetryable: true };
  const reason = /SSL routines:[^:]*:([^:]+)/.exec(first.message)?.[1] ?? first.message;
  return { problem: `TLS failed (${reason.trim()})`, isRetryable: false };
}

async function attempt(post: (abort: AbortSignal) => Promise<Answer>, limitMs: number): Promise<Answer> {
  const abort = AbortSignal.timeout(Math.max(1, Math.ceil(limitMs)));
  const answer = await post(abort).catch(unreachable);
  return abort.aborted && "problem" in answer ? { problem: "no answer came in time", isRetryable: true } : answer;
}

async function withRetries(post: (abort: AbortSignal) => Promise<Answer>, timeoutMs?: number): Promise<Answer> {
  const allowedMs = Math.min((timeoutMs ?? EXPORT_MS) || Infinity, LONGEST_TIMER_MS);
  const deadline = performance.now() + allowedMs;
  const left = () => deadline - performance.now();
  for (let retries = 0; ; retries++) {
    const answer = await attempt(post, Math.min(left(), timeoutMs === undefined ? ATTEMPT_MS : allowedMs));
    if ("response" in answer || !answer.isRetryable) return answer;
    const { problem, waitMs = 0 } = answer;
    if (retries >= (waitMs > 0 ? RETRIES.asked : RETRIES.unasked)) return answer;
    const delay = Math.max(waitMs, FIRST_BACKOFF_MS * 2 ** retries * (0.8 + 0.4 * Math.random()));
    if (delay < left()) await sleep(Math.ceil(delay));
    else if (delay > waitMs) return answer;
    else {
      const wait = `it asks for a wait of ${Math.ceil(waitMs / 1000)} s, and the timeout is ${allowedMs / 1000} s`;
      return { ...answer, problem: `${problem.replace(/\.$/, "")}; ${wait}` };
    }
  }
}

function helpFor({ url, protocol }: Destination, problem: string): string {
  const receiver = `a receiver of OTLP over ${protocol === "grpc" ? "gRPC" : "HTTP"}`;
  if (url.protocol === "http:" || /^(gRPC|HTTP) status/.test(problem))
    return `Check that ${receiver} is listening there.`;
  return `Check that ${receiver} is listening there with TLS. OTEL_EXPORTER_OTLP_CERTIFICATE names a certificate to trust; for plain text, write http:// before the host.`;
}

export function openExporter(destination: Destination, warn: (message: string) => void = () => {}): Exporter {
  const { origin } = destination.url;
  const transport: Transport = (destination.protocol === "grpc" ? grpcTransport : httpTransport)(destination);

  function rejection({ partialSuccess: { rejected = 0, errorMessage } = {} }: ExportResponse): string | undefined {
    if (rejected !== 0) return `${rejected} were rejected${errorMessage ? ` (${errorMessage})` : ""}`;
    if (errorMessage) warn(`${origin} says: ${errorMessage}`);
    return undefined;
  }

  return {
    label: origin,
    async send(signal, request) {
      const answer = await withRetries((abort) => transport.post(signal, request, abort), destination.timeoutMs);
      const problem = "response" in answer ? rejection(answer.response) : answer.problem;
      if (problem === undefined) return;
      throw new SemgateError(`Cannot send ${signal.name} to ${origin}: ${printable(problem).replace(/\.$/, "")}.`, {
        help: "response" in answer ? undefined : helpFor(destination, problem),
      });
    },
    close: transport.close,
  };
}
