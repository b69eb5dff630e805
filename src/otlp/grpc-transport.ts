import http2, { type ClientHttp2Session, type IncomingHttpHeaders } from "node:http2";
import { unescape as decodePercents } from "node:querystring";
import { gunzipSync, gzipSync } from "node:zlib";
import { decodeProtobuf } from "./decode-protobuf.js";
import { EXPORT_RESPONSE, RETRY_INFO, RETRY_INFO_TYPE, RPC_STATUS } from "./descriptors.js";
import type { Destination } from "./destination.js";
import { encodeProtobuf } from "./encode-protobuf.js";
import { frame, GRPC_TYPE, unframe } from "./grpc-frame.js";
import { type Answer, ifReadable, MAX_ANSWER_BYTES, RETRYABLE_HTTP, type Transport, userAgent } from "./transport.js";

const RETRYABLE = ["1", "4", "10", "11", "14", "15"];
/** Retryable only when the receiver says how long to wait. */
const RESOURCE_EXHAUSTED = "8";

function askedWait(details: string): number | undefined {
  const status = decodeProtobuf(RPC_STATUS, Buffer.from(details, "base64"));
  const info = status.details?.find(({ typeUrl }) => typeUrl === RETRY_INFO_TYPE);
  if (!info) return undefined;
  const { seconds = 0, nanos = 0 } = decodeProtobuf(RETRY_INFO, Buffer.from(info.value ?? [])).retryDelay ?? {};
  return Number(String(seconds)) * 1000 + nanos / 1e6;
}

function answerOf(headers: IncomingHttpHeaders, body: Buffer): Answer {
  const status = headers["grpc-status"]?.toString();
  if (status === "0") {
    const { compressed, message = Buffer.alloc(0) } = unframe(body) ?? {};
    const plain = () => (compressed ? gunzipSync(message, { maxOutputLength: MAX_ANSWER_BYTES }) : message);
    const response = ifReadable(() => decodeProtobuf(EXPORT_RESPONSE, plain()));
    return response ? { response } : { problem: "the answer was not OTLP", isRetryable: false };
  }
  if (status === undefined) {
    const http = Number(headers[":status"] ?? 200);
    if (http === 200) return { problem: "the answer was not gRPC", isRetryable: true };
    return { problem: `HTTP status ${http}, which is not gRPC`, isRetryable: RETRYABLE_HTTP.includes(http) };
  }
  const waitMs = ifReadable(() => askedWait(String(headers["grpc-status-details-bin"] ?? "")));
  return {
    problem: `gRPC status ${status}, ${decodePercents(String(headers["grpc-message"] ?? "no reason given"))}`,
    isRetryable: RETRYABLE.includes(status) || (status === RESOURCE_EXHAUSTED && waitMs !== undefined),
    waitMs,
  };
}

export function grpcTransport({ url, headers, tls, gzip }: Destination): Transport {
  let session: ClientHttp2Session | undefined;
  const route = {
    ":method": "POST",
    ":path": url.pathname,
    "content-type": GRPC_TYPE,
    te: "trailers",
    ...(gzip && { "grpc-encoding": "gzip" }),
  };
  const post: Transport["post"] = (signal, request, abort) =>
    new Promise((resolve, reject) => {
      // A failed connection fails its streams too, which is where it is reported.
      if (!session || session.closed || session.destroyed) {
        session = http2.connect(url.origin, { ...tls }).on("error", () => {});
      }
      const stream = session.request({ ...userAgent(), ...headers, ...route });
      const hangUp = () => session?.destroy(abort.reason);
      abort.addEventListener("abort", hangUp);
      const received: IncomingHttpHeaders = {};
      let body = Buffer.alloc(0);
      for (const event of ["response", "trailers"]) stream.on(event, (more) => Object.assign(received, more));
      stream.on("data", (chunk: Buffer) => {
        if (body.length < MAX_ANSWER_BYTES) body = Buffer.concat([body, chunk]);
      });
      stream.on("error", reject).on("close", () => {
        abort.removeEventListener("abort", hangUp);
        resolve(answerOf(received, body));
      });
      const bytes = encodeProtobuf(signal.request, request);
      stream.end(frame(gzip ? gzipSync(bytes) : bytes, gzip));
    });
  return { post, close: () => session?.destroy() };
}
