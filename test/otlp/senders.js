// Plain senders, for requests that no SDK would make.
import http2 from "node:http2";
import { onTestFinished } from "vitest";
import { TRACES } from "../../src/otlp/descriptors.ts";
import { destinationOf } from "../../src/otlp/destination.ts";
import { encodeProtobuf } from "../../src/otlp/encode-protobuf.ts";
import { openExporter } from "../../src/otlp/exporter.ts";
import { startReceiver } from "../../src/otlp/receiver.ts";

/** Sends one request as `emit` would, under the given variables. */
export async function exportWith(environment, { wishes = {}, request, signal = TRACES, warn = () => {} } = {}) {
  const exporter = openExporter(destinationOf(signal, wishes, prefixed(environment), warn), warn);
  await exporter.send(signal, request ?? spansRequest({ name: "sent" })).finally(exporter.close);
}

export const prefixed = (settings) =>
  Object.fromEntries(Object.entries(settings).map(([name, value]) => [`OTEL_EXPORTER_OTLP_${name}`, value]));

export const spansRequest = (...spans) => ({ resourceSpans: [{ scopeSpans: [{ spans }] }] });
export const spanBytes = (name, attributes) => encodeProtobuf(TRACES.request, spansRequest({ name, attributes }));
export const spanNames = (samples) => samples.flatMap(({ span }) => span?.name ?? []);

export function nested(depth, wrap = (inner) => ({ arrayValue: { values: [inner] } })) {
  let value = { stringValue: "core" };
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

export function postHttp(url, body, { path = "/v1/traces", type = "application/x-protobuf", ...headers } = {}) {
  return fetch(url + path, { method: "POST", body, duplex: "half", headers: { "content-type": type, ...headers } });
}

export function grpcFrame(message, compressed = 0, length = message.length) {
  const header = Buffer.from([compressed, 0, 0, 0, 0]);
  header.writeUInt32BE(length, 1);
  return Buffer.concat([header, message]);
}

/** Resolves to the answer's headers and trailers. With `end: false` the request is left open. */
export function postGrpc(url, bytes, { end = true, ...headers } = {}) {
  const session = http2.connect(url);
  const route = { ":method": "POST", ":path": TRACES.grpcPath, "content-type": "application/grpc" };
  const stream = session.request({ ...route, ...headers });
  stream[end ? "end" : "write"](bytes);
  return new Promise((resolve, reject) => {
    const onHeaders = (received) => "grpc-status" in received && resolve(received);
    session.on("error", reject);
    stream.on("close", () => reject(new Error("The connection closed without an answer.")));
    stream.on("error", reject).on("response", onHeaders).on("trailers", onHeaders).resume();
  }).finally(() => session.destroy());
}

/** A receiver that nobody reads from yet, closed when the test ends. */
export async function idleReceiver(options) {
  const receiver = await startReceiver(options);
  onTestFinished(() => receiver.close());
  return receiver;
}

export async function collect(receiver, samples = []) {
  for await (const batch of receiver.batches) samples.push(...batch);
  return samples;
}

export async function collectingReceiver(options) {
  const receiver = await idleReceiver(options);
  const samples = [];
  void collect(receiver, samples);
  return { url: receiver.url, samples, lost: receiver.lost };
}
