// Sends spans to a receiver on this machine over gRPC, then stops it.
import http2 from "node:http2";
import protobuf from "protobufjs";
import { untilAnswered } from "./clients.mjs";

export const PORTS = { grpc: 14317, admin: 14320 };
const BATCH = 500;

const tag = (writer, field, wireType) => writer.uint32((field << 3) | wireType);

function nested(writer, field, fill) {
  tag(writer, field, 2).fork();
  fill();
  writer.ldelim();
}

function writeValue(writer, value) {
  if (typeof value === "string") tag(writer, 1, 2).string(value);
  else if (Number.isInteger(value)) tag(writer, 3, 0).int64(value);
  else if (typeof value === "number") tag(writer, 4, 1).double(value);
  else {
    nested(writer, 5, () => {
      for (const item of value) nested(writer, 1, () => writeValue(writer, item));
    });
  }
}

function writeSpan(writer, { name, attributes }) {
  tag(writer, 5, 2).string(name);
  tag(writer, 6, 0).uint32(2);
  for (const [key, value] of attributes) {
    nested(writer, 9, () => {
      tag(writer, 1, 2).string(key);
      nested(writer, 2, () => writeValue(writer, value));
    });
  }
}

/** Encoded ahead of time, so that the client takes no share of the measured time. */
export function requestsOf(spans) {
  return Array.from({ length: Math.ceil(spans.length / BATCH) }, (_, batch) => {
    const writer = protobuf.Writer.create();
    const writeSpans = () => {
      for (const span of spans.slice(batch * BATCH, (batch + 1) * BATCH))
        nested(writer, 2, () => writeSpan(writer, span));
    };
    nested(writer, 1, () => nested(writer, 2, writeSpans));
    const message = writer.finish();
    const header = Buffer.alloc(5);
    header.writeUInt32BE(message.length, 1);
    return Buffer.concat([header, message]);
  });
}

function call(session, request) {
  const route = "/opentelemetry.proto.collector.trace.v1.TraceService/Export";
  const stream = session.request({
    ":method": "POST",
    ":path": route,
    "content-type": "application/grpc",
    te: "trailers",
  });
  return new Promise((resolve, reject) => {
    const settle = ({ "grpc-status": status }) =>
      status && (status === "0" ? resolve() : reject(new Error(`gRPC status ${status}`)));
    stream.on("error", reject).on("response", settle).on("trailers", settle).resume().end(request);
  });
}

/** Resolves to the time at which the first request went out. */
export async function sendAndStop(requests) {
  const admin = `http://127.0.0.1:${PORTS.admin}`;
  await untilAnswered(`${admin}/health`);
  const firstSent = performance.now();
  const session = http2.connect(`http://127.0.0.1:${PORTS.grpc}`).on("error", () => {});
  for (const request of requests) await call(session, request);
  session.close();
  // The receiver may be gone before it has answered.
  await fetch(`${admin}/stop`, { method: "POST" }).catch(() => undefined);
  return firstSent;
}
