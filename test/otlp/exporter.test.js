import { once } from "node:events";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { openFindingLogs } from "../../src/cli/receiver/finding-logs.ts";
import { EXPORT_RESPONSE, RETRY_INFO, RETRY_INFO_TYPE, RPC_STATUS } from "../../src/otlp/descriptors.ts";
import { PROTOCOLS } from "../../src/otlp/destination.ts";
import { encodeProtobuf } from "../../src/otlp/encode-protobuf.ts";
import { openPort } from "../../src/otlp/port.ts";
import { sampleAttribute } from "../../src/otlp/sample.ts";
import { collectingReceiver, exportWith, spanNames, spansRequest } from "./senders.js";

afterEach(() => vi.unstubAllEnvs());

/** A server that gives `answers` in turn, and then falls silent. */
async function scriptedServer(...answers) {
  const requests = [];
  const handle = async (request, response) => {
    const { url, headers } = request;
    const [status, extra, body] = answers[requests.push({ url, headers, time: performance.now() }) - 1] ?? [];
    await once(request.resume(), "end");
    if (status) response.writeHead(status, { "content-type": "application/x-protobuf", ...extra }).end(body);
  };
  const port = await openPort("127.0.0.1", 0, handle, {});
  onTestFinished(() => port.close(0));
  return { requests, http: { ENDPOINT: `${port.url}/base/`, PROTOCOL: "http/protobuf" }, grpc: { ENDPOINT: port.url } };
}

function grpcStatus(code, retryDelay) {
  const details = retryDelay && [{ typeUrl: RETRY_INFO_TYPE, value: encodeProtobuf(RETRY_INFO, { retryDelay }) }];
  const encoded = encodeProtobuf(RPC_STATUS, { code, details }).toString("base64");
  return [200, { "content-type": "application/grpc", "grpc-status": code, "grpc-status-details-bin": encoded }];
}

describe("the exporter", () => {
  test.each(PROTOCOLS)("sends over %s, compressed or not, and says why it was refused", async (PROTOCOL) => {
    const { url: ENDPOINT, samples } = await collectingReceiver({ maxRequestBytes: 150 });
    await exportWith({ ENDPOINT, PROTOCOL });
    await exportWith({ ENDPOINT, PROTOCOL, TRACES_COMPRESSION: "gzip" });
    const request = spansRequest({ name: "x".repeat(200) });
    await expect(exportWith({ ENDPOINT, PROTOCOL }, { request })).rejects.toThrow(
      /status (8|413), The request is larger/,
    );
    expect(spanNames(samples)).toEqual(["sent", "sent"]);
  });

  test("retries a busy receiver, with its headers", async () => {
    const server = await scriptedServer([503], [200]);
    await exportWith({ ...server.http, HEADERS: "X-Team=the%20shop" });
    const attempt = ["/base/v1/traces", "the shop"];
    expect(server.requests.map(({ url, headers }) => [url, headers["x-team"]])).toEqual([attempt, attempt]);
  });

  test.each([
    ["http", 1000, [429, { "retry-after": "1" }], [200]],
    ["grpc", 400, grpcStatus(8, { nanos: 4e8 }), grpcStatus(0)],
  ])("over %s, waits no less than it is asked to", async (protocol, waitMs, ...answers) => {
    const server = await scriptedServer(...answers);
    await exportWith(server[protocol]);
    const [first, second] = server.requests;
    expect(second.time - first.time).toBeGreaterThan(waitMs - 5);
  });

  test.each([
    ["http", "asks for a wait of 3600 s, and the timeout is 60 s", [503, { "retry-after": "3600" }]],
    ["http", "asks for a wait of", [503, { "retry-after": new Date(Date.now() + 1e7).toUTCString() }]],
    ["http", "HTTP status 500", [500, { "retry-after": "1" }]],
    ["http", "HTTP status 307", [307, { location: "/elsewhere" }]],
    ["grpc", "asks for a wait of 90 s", grpcStatus(14, { seconds: 90 })],
    ["grpc", "gRPC status 8", grpcStatus(8)],
    ["grpc", "HTTP status 401, which is not gRPC", [401]],
  ])("over %s, does not try again after: %s", async (protocol, message, answer) => {
    const server = await scriptedServer(answer);
    await expect(exportWith(server[protocol])).rejects.toThrow(message);
    expect(server.requests).toHaveLength(1);
  });

  test.each(["http", "grpc"])("over %s, gives up at the timeout", async (protocol) => {
    const server = await scriptedServer();
    await expect(exportWith({ ...server[protocol], TRACES_TIMEOUT: "50" })).rejects.toThrow("no answer came in time");
  });

  test("a partial success is a failure in either encoding, and a mere remark is passed on", async () => {
    const partly = (partialSuccess) => [200, {}, encodeProtobuf(EXPORT_RESPONSE, { partialSuccess })];
    const json = [200, { "content-type": "application/json" }, '{"partialSuccess":{"rejectedSpans":"3"}}'];
    const { http } = await scriptedServer(
      partly({ rejected: 2, errorMessage: "too old" }),
      json,
      partly({ errorMessage: "slow down" }),
    );
    await expect(exportWith(http)).rejects.toThrow("2 were rejected (too old)");
    await expect(exportWith(http)).rejects.toThrow("3 were rejected");
    const warn = vi.fn();
    await exportWith(http, { warn });
    expect(warn.mock.calls).toEqual([[expect.stringContaining("says: slow down")]]);
  });
});

describe("findings as logs", () => {
  const context = { attribute_key: "shop.x", tried: [1, { deep: true }], none: null };
  const finding = { id: "missing_attribute", level: "violation", message: "No such attribute.", context };

  test("have Weaver's shape", async () => {
    const { url, samples } = await collectingReceiver();
    vi.stubEnv("OTEL_RESOURCE_ATTRIBUTES", "service.name=checker,team=a%20b");
    const logs = await openFindingLogs({ "emit-otlp-logs": true }, { otlp_logs_endpoint: url });
    const origin = { attributes: [sampleAttribute("service.name", "till"), sampleAttribute("empty", null)] };
    logs.add({ ...finding, signal_type: "span", signal_name: "checkout" }, "attribute", origin);
    await logs.close();

    const values = ({ attributes }) => Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
    const [{ resource }, { log }] = samples;
    expect(values(resource)).toMatchObject({ "service.name": "checker", team: "a b" });
    expect(log).toMatchObject({ event_name: "weaver.live_check.finding", severity_number: 17, severity_text: "ERROR" });
    expect(log.body).toContain("No such attribute.");
    expect(values(log)).toEqual({
      "weaver.finding.context.attribute_key": "shop.x",
      "weaver.finding.context.tried.0": 1,
      "weaver.finding.context.tried.1.deep": true,
      "weaver.finding.id": "missing_attribute",
      "weaver.finding.level": "violation",
      "weaver.finding.resource.attribute.service.name": "till",
      "weaver.finding.sample.type": "attribute",
      "weaver.finding.signal.name": "checkout",
      "weaver.finding.signal.type": "span",
    });
  });

  test("follow the variables for logs", async () => {
    const { http, requests } = await scriptedServer([200]);
    vi.stubEnv("OTEL_EXPORTER_OTLP_LOGS_ENDPOINT", `${http.ENDPOINT}mine`);
    vi.stubEnv("OTEL_EXPORTER_OTLP_LOGS_PROTOCOL", "http/json");
    vi.stubEnv("OTEL_EXPORTER_OTLP_LOGS_HEADERS", "x-key=k");
    const logs = await openFindingLogs({ "emit-otlp-logs": true });
    logs.add(finding, "attribute");
    await logs.close();
    expect(requests).toMatchObject([
      { url: "/base/mine", headers: { "x-key": "k", "content-type": "application/json" } },
    ]);
  });

  test("that were not delivered are counted in an error", async () => {
    const { url } = await collectingReceiver({ maxRequestBytes: 10 });
    const logs = await openFindingLogs({ "emit-otlp-logs": true, "otlp-logs-endpoint": url, quiet: true });
    for (let count = 0; count < 600; count++) logs.add(finding, "attribute");
    await logs.flush();
    await expect(logs.close()).rejects.toThrow("600 findings were not delivered");
  });
});
