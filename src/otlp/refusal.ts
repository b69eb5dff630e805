import { SemgateError } from "../findings/semgate-error.js";

/** Each reason to refuse a request, with the HTTP and gRPC status that OTLP gives it. */
const STATUSES = {
  malformed: { http: 400, grpc: 3 },
  untrusted: { http: 403, grpc: 16 },
  forbiddenOrigin: { http: 403, grpc: 7 },
  unknownPath: { http: 404, grpc: 12 },
  wrongMethod: { http: 405, grpc: 12 },
  tooLarge: { http: 413, grpc: 8 },
  unsupportedEncoding: { http: 415, grpc: 12 },
  // Not 429 for overload: every SDK retries 503, and some give up on 429.
  unavailable: { http: 503, grpc: 14 },
  // It began after the stop. A moment later it would find the port closed, so it is no part of the run.
  late: { http: 503, grpc: 14 },
} as const;

export const RETRY_AFTER_SECONDS = 1;

/** Why some OTLP was not taken. */
export class Refusal extends SemgateError {
  readonly httpStatus: number;
  readonly grpcStatus: number;
  readonly isRetryable: boolean;

  constructor(
    readonly reason: keyof typeof STATUSES,
    message: string,
  ) {
    super(message);
    this.httpStatus = STATUSES[reason].http;
    this.grpcStatus = STATUSES[reason].grpc;
    this.isRetryable = reason === "unavailable" || reason === "late";
  }
}
