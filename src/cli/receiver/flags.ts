import type { Flags, FlagValues } from "../command.js";

/** Who may send to the receiver. */
export const ACCESS_FLAGS = {
  "otlp-tls-cert": { type: "string", describe: "A PEM file with the receiver's certificate; turns TLS on" },
  "otlp-tls-key": { type: "string", describe: "A PEM file with that certificate's private key" },
  "otlp-tls-client-ca": { type: "string", describe: "Take only senders whose certificate one in this PEM file signed" },
  "otlp-cors-origin": { type: "strings", describe: "An origin of web pages that may send, beside those on loopback" },
} as const satisfies Flags;

export const RECEIVER_FLAGS = {
  "otlp-grpc-address": { type: "string", describe: "The address of all ports (default 127.0.0.1)" },
  "otlp-grpc-port": { type: "number", describe: "The port for OTLP, gRPC or HTTP; 0 picks a free one (default 4317)" },
  "otlp-http-port": { type: "number", describe: "A second port for OTLP (default 4318, when the first is 4317)" },
  "admin-port": { type: "number", describe: "The port for /health and /stop (default 4320)" },
  "inactivity-timeout": {
    type: "number",
    describe: "Seconds without a request before stopping; 0 is never (default 10)",
  },
  "max-request-size": { type: "number", describe: "The largest OTLP request in MiB, once decompressed (default 20)" },
  ...ACCESS_FLAGS,
} as const satisfies Flags;

export const FINDING_LOG_FLAGS = {
  "emit-otlp-logs": { type: "boolean", describe: "Send each finding on as an OTLP log record" },
  "otlp-logs-endpoint": {
    type: "string",
    describe: "Where those records go (default OTEL_EXPORTER_OTLP_ENDPOINT, or http://localhost:4317)",
  },
  "otlp-logs-protocol": {
    type: "string",
    choices: ["grpc", "http/protobuf", "http/json"],
    describe: "How they are sent (default grpc)",
  },
  "otlp-logs-stdout": { type: "boolean", describe: "Print those records as OTLP/JSON lines instead" },
} as const satisfies Flags;

export type ReceiverFlags = Partial<FlagValues<typeof RECEIVER_FLAGS>> & { readonly quiet?: boolean };
export type FindingLogFlags = Partial<FlagValues<typeof FINDING_LOG_FLAGS>> & { readonly quiet?: boolean };
