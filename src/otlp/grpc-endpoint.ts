// OTLP/gRPC, served on Node's HTTP/2 rather than by a gRPC library: only so can a request be refused for its size or
// for overload before it is in memory, and share a port with OTLP/HTTP.
import type { Http2ServerResponse } from "node:http2";
import { decodeProtobuf } from "./decode-protobuf.js";
import { RETRY_INFO, RETRY_INFO_TYPE, RPC_STATUS, SIGNALS } from "./descriptors.js";
import { encodeProtobuf } from "./encode-protobuf.js";
import { announcedLength, FRAME_HEADER_BYTES, frame, GRPC_TYPE, unframe } from "./grpc-frame.js";
import type { Intake } from "./intake.js";
import { tooLarge } from "./limits.js";
import { RETRY_AFTER_SECONDS, Refusal } from "./refusal.js";
import { decompress, ENCODINGS, isCompressed, type Request, type Response, readBody } from "./request-body.js";

const HEADERS = { "content-type": GRPC_TYPE, "grpc-accept-encoding": ENCODINGS.join(",") };
const EMPTY_RESPONSE = frame(Buffer.alloc(0));
const MAX_MESSAGE_LENGTH = 1000;

export function isGrpc({ httpVersionMajor, headers }: Request): boolean {
  return httpVersionMajor === 2 && /^application\/grpc(\+proto)?\s*(;|$)/i.test(headers["content-type"] ?? "");
}

export async function receiveGrpc(request: Request, intake: Intake, received: Buffer[]): Promise<void> {
  const signal = SIGNALS.find(({ grpcPath }) => grpcPath === request.url);
  if (!signal)
    throw new Refusal("unknownPath", `${request.url} is not OTLP's export of traces, metrics, logs or profiles.`);
  const mayBeCompressed = isCompressed(request.headers["grpc-encoding"]);
  const { maxRequestBytes } = intake;
  const checkSize = (size: number) => {
    const [first] = received;
    const announced = (first && announcedLength(first)) ?? 0;
    if (Math.max(announced, size - FRAME_HEADER_BYTES) > maxRequestBytes) throw tooLarge(maxRequestBytes);
  };
  await intake.admit(async (ticket) => {
    const sent = unframe(await readBody(request, ticket, received, checkSize));
    if (!sent) throw new Refusal("malformed", "The request is not exactly one gRPC message.");
    if (sent.compressed && !mayBeCompressed) {
      throw new Refusal("malformed", "The message is marked as compressed, but grpc-encoding names no compression.");
    }
    const body = sent.compressed ? decompress(sent.message, maxRequestBytes, ticket) : sent.message;
    await ticket.submit(() => decodeProtobuf(signal.request, body));
  });
}

function retryDetails({ grpcStatus, message }: Refusal): string {
  const value = encodeProtobuf(RETRY_INFO, { retryDelay: { seconds: RETRY_AFTER_SECONDS } });
  const details = [{ typeUrl: RETRY_INFO_TYPE, value }];
  return encodeProtobuf(RPC_STATUS, { code: grpcStatus, message, details }).toString("base64");
}

/** gRPC's percent-encoding, which leaves printable ASCII as it is. */
function headerText(text: string): string {
  const bytes = Buffer.from(text.slice(0, MAX_MESSAGE_LENGTH)).toString("latin1");
  return bytes.replace(/[^ -$&-~]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

export function answerGrpc(_request: Request, anyResponse: Response, refusal?: Refusal): void {
  const response = anyResponse as Http2ServerResponse;
  if (response.stream.closed || response.stream.destroyed) return;
  if (!refusal) {
    response.addTrailers({ "grpc-status": 0 });
    response.writeHead(200, HEADERS).end(EMPTY_RESPONSE);
    return;
  }
  const status = {
    "grpc-status": refusal.grpcStatus,
    "grpc-message": headerText(refusal.message),
    ...(refusal.isRetryable && { "grpc-status-details-bin": retryDetails(refusal) }),
  };
  response.stream.respond({ ":status": 200, ...HEADERS, ...status }, { endStream: true });
}
