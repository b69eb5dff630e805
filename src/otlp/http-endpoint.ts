// OTLP/HTTP: protobuf or JSON, answered in the same encoding.
import type { ServerResponse } from "node:http";
import { decodeProtobuf } from "./decode-protobuf.js";
import { RPC_STATUS, SIGNALS } from "./descriptors.js";
import { encodeJson } from "./encode-json.js";
import { encodeProtobuf } from "./encode-protobuf.js";
import type { Intake } from "./intake.js";
import { decodeJsonBody } from "./json-body.js";
import { tooLarge } from "./limits.js";
import { RETRY_AFTER_SECONDS, Refusal } from "./refusal.js";
import { decompress, ENCODINGS, isCompressed, type Request, type Response, readBody } from "./request-body.js";

const PROTOBUF = "application/x-protobuf";
const JSON_TYPE = "application/json";

function mediaType({ headers }: Request): string {
  const type = (headers["content-type"] ?? "").replace(/;.*/, "").trim().toLowerCase();
  return type === "application/protobuf" ? PROTOBUF : type;
}

export async function receiveHttp(request: Request, intake: Intake, received: Buffer[]): Promise<void> {
  const path = (request.url ?? "").replace(/\?.*/, "").replace(/^\/+/, "/");
  const signal = SIGNALS.find(({ httpPath }) => httpPath === path);
  if (!signal) {
    const paths = SIGNALS.map(({ httpPath }) => httpPath).join(", ");
    throw new Refusal("unknownPath", `Nothing is served at ${path}. OTLP goes to ${paths}.`);
  }
  if (request.method !== "POST") throw new Refusal("wrongMethod", `OTLP is sent with POST, not ${request.method}.`);
  const type = mediaType(request);
  if (type !== PROTOBUF && type !== JSON_TYPE) {
    throw new Refusal("unsupportedEncoding", `The content type must be ${PROTOBUF} or ${JSON_TYPE}, not \`${type}\`.`);
  }
  const compressed = isCompressed(request.headers["content-encoding"]);
  const checkSize = (size: number) => {
    if (size > intake.maxRequestBytes) throw tooLarge(intake.maxRequestBytes);
  };
  checkSize(Number(request.headers["content-length"] ?? 0));
  await intake.admit(async (ticket) => {
    const sent = await readBody(request, ticket, received, checkSize);
    const body = compressed ? decompress(sent, intake.maxRequestBytes, ticket) : sent;
    await ticket.submit(() =>
      type === PROTOBUF ? decodeProtobuf(signal.request, body) : decodeJsonBody(signal, body),
    );
  });
}

export function answerHttp(request: Request, response: Response, refusal?: Refusal): void {
  const isProtobuf = mediaType(request) === PROTOBUF;
  const status = refusal ? { code: refusal.grpcStatus, message: refusal.message } : {};
  const body = isProtobuf ? encodeProtobuf(RPC_STATUS, status) : Buffer.from(encodeJson(RPC_STATUS, status));
  (response as ServerResponse)
    .writeHead(refusal?.httpStatus ?? 200, {
      "content-type": isProtobuf ? PROTOBUF : JSON_TYPE,
      "content-length": body.length,
      ...(refusal?.isRetryable && { "retry-after": String(RETRY_AFTER_SECONDS) }),
      ...(refusal?.reason === "wrongMethod" && { allow: "POST" }),
      ...(refusal?.reason === "unsupportedEncoding" && { "accept-encoding": ENCODINGS.join(", ") }),
    })
    .end(body);
}
