// Redirects are not followed: the headers may hold a token, which is meant for this endpoint alone.
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { gzipSync } from "node:zlib";
import { decodeJson } from "./decode-json.js";
import { decodeProtobuf } from "./decode-protobuf.js";
import type { Descriptor } from "./descriptor.js";
import { EXPORT_RESPONSE, RPC_STATUS } from "./descriptors.js";
import type { Destination } from "./destination.js";
import { encodeJson } from "./encode-json.js";
import { encodeProtobuf } from "./encode-protobuf.js";
import { type Answer, ifReadable, MAX_ANSWER_BYTES, RETRYABLE_HTTP, type Transport, userAgent } from "./transport.js";

/** Retry-After is a number of seconds, or a date. */
function askedWait(header = ""): number | undefined {
  const waitMs = /^\d+(\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(waitMs) ? undefined : Math.max(0, waitMs);
}

async function answerOf(reply: IncomingMessage): Promise<Answer> {
  const { statusCode = 0, headers } = reply;
  let body = Buffer.alloc(0);
  for await (const chunk of reply) {
    body = Buffer.concat([body, chunk]);
    if (body.length > MAX_ANSWER_BYTES) return { problem: "the answer is larger than 1 MiB", isRetryable: false };
  }
  const type = headers["content-type"] ?? "";
  const decode = <Message>(descriptor: Descriptor<Message>): Message | undefined =>
    ifReadable(() =>
      type.includes("json") ? decodeJson(descriptor, JSON.parse(String(body))) : decodeProtobuf(descriptor, body),
    );
  if (statusCode >= 200 && statusCode < 300) {
    const response = body.length > 0 && /protobuf|json/.test(type) ? decode(EXPORT_RESPONSE) : {};
    return response ? { response } : { problem: "the answer was not OTLP", isRetryable: false };
  }
  return {
    problem: [`HTTP status ${statusCode}`, decode(RPC_STATUS)?.message].filter(Boolean).join(", "),
    isRetryable: RETRYABLE_HTTP.includes(statusCode),
    waitMs: askedWait(headers["retry-after"]),
  };
}

export function httpTransport({ url, protocol, headers, tls, gzip }: Destination): Transport {
  const client = url.protocol === "https:" ? https : http;
  const agent = new client.Agent({ keepAlive: true, ...tls });
  const isJson = protocol === "http/json";
  const sent = {
    ...userAgent(),
    ...headers,
    "content-type": isJson ? "application/json" : "application/x-protobuf",
    ...(gzip && { "content-encoding": "gzip" }),
  };
  const post: Transport["post"] = (signal, request, abort) =>
    new Promise((resolve, reject) => {
      const bytes = (isJson ? encodeJson : encodeProtobuf)(signal.request, request);
      client
        .request(url.origin + url.pathname + url.search, { method: "POST", headers: sent, agent, signal: abort })
        .on("response", (reply) => answerOf(reply).then(resolve, reject))
        .on("error", reject)
        .end(gzip ? gzipSync(bytes) : bytes);
    });
  return { post, close: () => agent.destroy() };
}
